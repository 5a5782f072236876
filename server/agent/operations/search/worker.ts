import { Collector } from './collector';
import type { SearchTerms } from './search-files';
import { searchTree } from './search-tree';

const MOST_UNSENT = 4;

export interface SearchJob {
  fd: number;
  path: string;
  terms: SearchTerms;
  /** Each of `shares` threads lists every folder, and takes its own share of the entries. */
  share: number;
  shares: number;
  /** Counts the batches that the main thread has yet to pass on. */
  unsent: Int32Array;
}

/** Posts lines of JSON. */
export function searchInThread(job: SearchJob, post: (line: string) => void): void {
  const { terms, unsent } = job;
  const collector = new Collector(terms.limit, (batch) => {
    Atomics.add(unsent, 0, 1);
    post(`${JSON.stringify(batch)}\n`);
    while (Atomics.load(unsent, 0) >= MOST_UNSENT) Atomics.wait(unsent, 0, MOST_UNSENT);
  });
  searchTree(job, collector);
  collector.flush();
}
