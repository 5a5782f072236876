import { BackupRequest, BackupsQuery } from '@/lib/backups/schemas';
import { WaitQuery } from '@/lib/jobs/schemas';
import { backupTask } from '@/server/backups/backup';
import { listBackups } from '@/server/backups/catalog';
import { route } from '@/server/http/route';
import { jobResponse } from '@/server/jobs/run';

/** The backups that were made. */
export const GET = route({ query: BackupsQuery }, ({ host, query }) => listBackups(host, query));

/** Backs up volumes or a project now. */
export const POST = route({ query: WaitQuery, body: BackupRequest }, ({ host, query, body }) =>
  jobResponse(host, backupTask(host, body), query),
);
