import { IdParams } from '@/lib/jobs/schemas';
import { deleteBackup } from '@/server/backups/drop';
import { route } from '@/server/http/route';

/** Deletes a backup. */
export const DELETE = route({ params: IdParams }, ({ params }) => deleteBackup(params.id));
