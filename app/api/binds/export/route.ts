import { BindExportQuery } from '@/lib/mounts/schemas';
import { exportResponse } from '@/server/archive/export';
import { route } from '@/server/http/route';
import { requireBind } from '@/server/mounts/binds';

/**
 * A folder, or everything, as an archive.
 * @sends application/gzip application/x-tar application/zstd
 */
export const GET = route({ query: BindExportQuery, download: true }, async ({ host, query, signal }) =>
  exportResponse(host, await requireBind(host, query.source), query, signal),
);
