import { RestoreQuery } from '@/lib/archive/schemas';
import { NameParams } from '@/lib/host/schemas';
import { restoreTask } from '@/server/archive/restore';
import { withUpload } from '@/server/archive/upload';
import { route } from '@/server/http/route';
import { jobResponse } from '@/server/jobs/run';

/**
 * Restores an archive into a volume.
 * @takes application/octet-stream
 */
export const POST = route({ params: NameParams, query: RestoreQuery }, ({ host, params, query, request }) =>
  withUpload(request, (source) =>
    jobResponse(host, restoreTask(host, source, { ...query, volume: params.name }), { wait: true, id: query.job }),
  ),
);
