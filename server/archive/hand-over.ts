import { cancelled } from '@/lib/api/errors';

export interface HandOver {
  reader: AsyncIterator<Uint8Array>;
  /** The number of bytes, once the last has been taken. */
  sent: Promise<number>;
}

/** Lets someone else pull a job's bytes. A cancel ends the job even while that reader has stalled. */
export function handOver(bytes: AsyncIterable<Uint8Array>, signal: AbortSignal): HandOver {
  const source = bytes[Symbol.asyncIterator]();
  let length = 0;
  let ended = false;
  let finish: (length: number) => void = () => undefined;
  let fail: (error: unknown) => void = () => undefined;
  const sent = new Promise<number>((resolve, reject) => ([finish, fail] = [resolve, reject]));
  const abandon = async (): Promise<IteratorResult<Uint8Array>> => {
    ended = true;
    await source.return?.().catch(() => undefined);
    fail(cancelled());
    return { done: true, value: undefined };
  };
  signal.addEventListener('abort', () => void abandon(), { once: true });
  const next = async (): Promise<IteratorResult<Uint8Array>> => {
    try {
      const step = await source.next();
      // A closed source says "done", which the client would take for a whole archive.
      if (ended || signal.aborted) throw cancelled();
      if (step.done) finish(length);
      else length += step.value.length;
      return step;
    } catch (error) {
      await source.return?.().catch(() => undefined);
      fail(error);
      throw error;
    }
  };
  return { reader: { next, return: abandon }, sent };
}
