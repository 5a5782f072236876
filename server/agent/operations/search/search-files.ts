import type { SearchQuery } from '@/lib/search/schemas';
import { requireFolder, withLocated } from '../../fs/locate';
import type { CallContext, Location } from '../../protocol/operation';
import { inThread, MOST_THREADS } from '../../threads';
import type { SearchJob } from './worker';

export type SearchTerms = Pick<SearchQuery, 'name' | 'text' | 'ignoreCase' | 'binary' | 'limit' | 'perFile'>;

async function runInThread(
  job: Omit<SearchJob, 'unsent'>,
  signal: AbortSignal,
  send: (line: string) => Promise<void>,
): Promise<void> {
  const unsent = new Int32Array(new SharedArrayBuffer(4));
  for await (const line of inThread<string>({ search: { ...job, unsent } }, signal)) {
    await send(line);
    Atomics.sub(unsent, 0, 1);
    Atomics.notify(unsent, 0);
  }
}

/**
 * Streams `SearchBatch`es as JSON Lines. The work is done in threads: the helper stays free for browsing, and a cancel
 * ends the search wherever it is.
 */
export function searchFiles(args: Location & { terms: SearchTerms }, { signal, write }: CallContext): Promise<void> {
  return withLocated(args, async (folder) => {
    requireFolder(folder);
    const { terms } = args;
    const shares = terms.text === undefined ? 1 : MOST_THREADS;
    // A long line goes out in several frames, which another thread's must not come between.
    let sending = Promise.resolve();
    const send = (line: string): Promise<void> => (sending = sending.then(() => write(Buffer.from(line))));
    const threads = Array.from({ length: shares }, (_, share) =>
      runInThread({ fd: folder.fd, path: folder.path, terms, share, shares }, signal, send),
    );
    // All must have ended before the folder's descriptor is closed, and its number given to another.
    await Promise.allSettled(threads);
    await Promise.all(threads);
  });
}
