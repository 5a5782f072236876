import type { MessagePort } from 'node:worker_threads';
import { measureInThread } from './operations/browse/measure';
import { searchInThread, type SearchJob } from './operations/search/worker';
import type { Location } from './protocol/operation';

export type ThreadJob = { search: SearchJob } | { measure: Location };

/** Answers each job with its messages, and then null. */
export function serveJobs(port: MessagePort): void {
  const post = (message: unknown): void => port.postMessage(message);
  async function run(job: ThreadJob): Promise<void> {
    if ('search' in job) searchInThread(job.search, post);
    else post(await measureInThread(job.measure));
    post(null);
  }
  // A failure ends the thread, and reaches the main one as its error.
  port.on('message', (job: ThreadJob) => void run(job));
}
