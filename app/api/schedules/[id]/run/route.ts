import { IdParams, WaitQuery } from '@/lib/jobs/schemas';
import { runNowTask } from '@/server/backups/scheduled-run';
import { route } from '@/server/http/route';
import { jobResponse } from '@/server/jobs/run';

/** Runs a schedule now. */
export const POST = route({ params: IdParams, query: WaitQuery }, async ({ host, params, query }) =>
  jobResponse(host, await runNowTask(host, params.id), query),
);
