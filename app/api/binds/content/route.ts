import { BindPathQuery } from '@/lib/mounts/schemas';
import { route } from '@/server/http/route';
import { bindFileResponse } from '@/server/mounts/binds';

/**
 * A file's bytes. It honours Range.
 * @sends application/octet-stream
 */
export const GET = route({ query: BindPathQuery, download: true }, ({ host, query, request }) =>
  bindFileResponse(host, query.source, query.path, request),
);
