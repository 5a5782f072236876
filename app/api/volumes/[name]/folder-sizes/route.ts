import { PathQuery } from '@/lib/files/schemas';
import { NameParams } from '@/lib/host/schemas';
import { sizeFolders } from '@/server/files/space';
import { jsonLinesResponse } from '@/server/http/responses';
import { route } from '@/server/http/route';

/**
 * The recursive size of each subfolder, as it is measured.
 * @sends application/x-ndjson
 */
export const GET = route({ params: NameParams, query: PathQuery }, ({ host, params, query, signal }) =>
  jsonLinesResponse(sizeFolders(host, { volume: params.name }, query.path, signal)),
);
