import { RestoreBackupRequest } from '@/lib/backups/schemas';
import { IdParams, WaitQuery } from '@/lib/jobs/schemas';
import { restoreBackupTask } from '@/server/backups/read';
import { route } from '@/server/http/route';
import { jobResponse } from '@/server/jobs/run';

/** Restores a backup. */
export const POST = route(
  { params: IdParams, query: WaitQuery, body: RestoreBackupRequest },
  async ({ host, params, query, body }) => jobResponse(host, await restoreBackupTask(host, params.id, body), query),
);
