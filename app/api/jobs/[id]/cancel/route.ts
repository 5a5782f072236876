import { IdParams } from '@/lib/jobs/schemas';
import { route } from '@/server/http/route';
import { cancelJob } from '@/server/jobs/activity';

/** Cancels a job. */
export const POST = route({ params: IdParams, status: 202 }, async ({ host, params }) => ({
  job: await cancelJob(host, params.id),
}));
