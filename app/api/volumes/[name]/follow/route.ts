import { TextQuery } from '@/lib/files/schemas';
import { NameParams } from '@/lib/host/schemas';
import { followFile } from '@/server/files/text';
import { jsonLinesResponse } from '@/server/http/responses';
import { route } from '@/server/http/route';

/**
 * The end of a text file, then whatever is added.
 * @sends application/x-ndjson
 */
export const GET = route({ params: NameParams, query: TextQuery }, ({ host, params, query, signal }) =>
  jsonLinesResponse(followFile(host, { volume: params.name }, query, signal)),
);
