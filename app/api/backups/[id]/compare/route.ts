import { CompareRequest } from '@/lib/backups/schemas';
import { IdParams, WaitQuery } from '@/lib/jobs/schemas';
import { compareBackupTask } from '@/server/backups/read';
import { route } from '@/server/http/route';
import { jobResponse } from '@/server/jobs/run';

/** Compares a backup with a volume. */
export const POST = route(
  { params: IdParams, query: WaitQuery, body: CompareRequest, changesNothing: true },
  async ({ host, params, query, body }) =>
    jobResponse(host, await compareBackupTask(host, params.id, body.volume), query),
);
