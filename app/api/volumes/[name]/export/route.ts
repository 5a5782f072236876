import { VolumeExportQuery } from '@/lib/archive/schemas';
import { NameParams } from '@/lib/host/schemas';
import { exportResponse } from '@/server/archive/export';
import { route } from '@/server/http/route';

/**
 * A folder, or everything, as an archive.
 * @sends application/gzip application/x-tar application/zstd
 */
export const GET = route(
  { params: NameParams, query: VolumeExportQuery, download: true },
  ({ host, params, query, request, signal }) =>
    // A HEAD request comes here too, and must stop nothing.
    exportResponse(host, { volume: params.name }, { ...query, stop: query.stop && request.method === 'GET' }, signal),
);
