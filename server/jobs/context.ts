import { cancelled } from '@/lib/api/errors';
import type { Outcome } from '@/lib/jobs/model';

/** How work tells its job what it is doing. */
export interface JobContext {
  title: string;
  /** Aborted by a cancel, and when the process is asked to end. */
  signal: AbortSignal;
  /** Starts the byte count afresh. Work that fails before its first step was only refused, and leaves no entry. */
  step: (step: string, totalBytes?: number | null) => void;
  advance: (bytes: number) => void;
  note: (note: string) => void;
}

/** Work that has not begun. `runJob` makes a job of it; a larger task may call `run` as one of its steps. */
export interface Task<Result extends Outcome = Outcome> {
  kind: string;
  title: string;
  volumes: string[];
  run: (job: JobContext) => Promise<Result>;
}

/** Not `Promise.race`, which would hold on to every result for as long as the signal lives. */
function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(cancelled());
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** A cancel ends it even while the source has stalled. */
export async function* untilAborted<Chunk>(chunks: AsyncIterable<Chunk>, signal: AbortSignal): AsyncGenerator<Chunk> {
  const source = chunks[Symbol.asyncIterator]();
  let reading = false;
  try {
    for (;;) {
      reading = true;
      const step = await unlessAborted(source.next(), signal);
      reading = false;
      if (step.done) return;
      yield step.value;
    }
  } finally {
    const closed = source.return?.().catch(() => undefined);
    if (!reading) await closed;
  }
}

/** Counts bytes as the job's progress. */
export async function* counted<Chunk extends Uint8Array>(
  chunks: AsyncIterable<Chunk>,
  job: JobContext,
): AsyncGenerator<Chunk> {
  for await (const chunk of untilAborted(chunks, job.signal)) {
    job.advance(chunk.length);
    yield chunk;
  }
}
