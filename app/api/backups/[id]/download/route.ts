import { IdParams } from '@/lib/jobs/schemas';
import { downloadBackup } from '@/server/backups/read';
import { route } from '@/server/http/route';

/**
 * A backup's archive.
 * @sends application/gzip application/x-tar application/zstd
 */
export const GET = route({ params: IdParams, download: true }, ({ params }) => downloadBackup(params.id));
