import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { SearchQuery } from '@/lib/search/schemas';
import { requireFolder, withLocated } from '../../fs/locate';
import type { CallContext, Location } from '../../protocol/operation';
import type { SearchJob } from './worker';

export type SearchTerms = Pick<SearchQuery, 'name' | 'text' | 'ignoreCase' | 'binary' | 'limit' | 'perFile'>;

const IDLE_MS = 10_000;

/** One thread waits for the next volume or search, which spares each the time to start one. */
let spare: { worker: Worker; timer: NodeJS.Timeout } | undefined;

function takeWorker(): Worker {
  const taken = spare;
  spare = undefined;
  clearTimeout(taken?.timer);
  if (taken) return taken.worker;
  const { agentSource } = globalThis as unknown as { agentSource: string };
  // A failure after a cancel has no one left to hear of it, and must not end the agent.
  return new Worker(agentSource, { eval: true }).on('error', () => undefined);
}

function putBack(worker: Worker): void {
  if (spare) void worker.terminate();
  else spare = { worker, timer: setTimeout(() => void takeWorker().terminate(), IDLE_MS) };
}

/**
 * Streams `SearchBatch`es as JSON Lines. The work is done in a thread: the helper stays free for browsing, and a cancel
 * ends the search wherever it is.
 */
export function searchFiles(args: Location & { terms: SearchTerms }, { signal, write }: CallContext): Promise<void> {
  return withLocated(args, async (folder) => {
    requireFolder(folder);
    const worker = takeWorker();
    const unsent = new Int32Array(new SharedArrayBuffer(4));
    worker.postMessage({ fd: folder.fd, path: folder.path, terms: args.terms, unsent } satisfies SearchJob);
    try {
      for await (const [line] of on(worker, 'message', { signal }) as AsyncIterable<[string | null]>) {
        if (line === null) break;
        await write(Buffer.from(line));
        Atomics.sub(unsent, 0, 1);
        Atomics.notify(unsent, 0);
      }
      putBack(worker);
    } catch (error) {
      // Before the folder's descriptor is closed, and its number given to another.
      await worker.terminate();
      throw error;
    }
  });
}
