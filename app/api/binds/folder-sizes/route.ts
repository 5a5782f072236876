import { PathQuery } from '@/lib/files/schemas';
import { BindQuery } from '@/lib/mounts/schemas';
import { sizeFolders } from '@/server/files/space';
import { jsonLinesResponse } from '@/server/http/responses';
import { route } from '@/server/http/route';
import { requireBind } from '@/server/mounts/binds';

/**
 * The recursive size of each subfolder, as it is measured.
 * @sends application/x-ndjson
 */
export const GET = route({ query: PathQuery.extend(BindQuery.shape) }, async ({ host, query, signal }) =>
  jsonLinesResponse(sizeFolders(host, await requireBind(host, query.source), query.path, signal)),
);
