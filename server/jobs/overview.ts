import type { Job } from '@/lib/jobs/model';
import type { Host } from '../host/host';
import { listJobs } from './activity';
import { recover } from './recover';

/** A look at the list is also how a running dashboard learns that a CLI beside it was killed, or lost its engine. */
export async function activityOf(host: Host): Promise<{ jobs: Job[] }> {
  const jobs = await listJobs(host);
  if (jobs.some(({ error }) => error?.code === 'interrupted' || error?.code === 'unfinished')) void recover(host);
  return { jobs };
}
