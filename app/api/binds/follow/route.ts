import { TextQuery } from '@/lib/files/schemas';
import { BindQuery } from '@/lib/mounts/schemas';
import { followFile } from '@/server/files/text';
import { jsonLinesResponse } from '@/server/http/responses';
import { route } from '@/server/http/route';
import { requireBind } from '@/server/mounts/binds';

/**
 * The end of a text file, then whatever is added.
 * @sends application/x-ndjson
 */
export const GET = route({ query: TextQuery.extend(BindQuery.shape) }, async ({ host, query, signal }) =>
  jsonLinesResponse(followFile(host, await requireBind(host, query.source), query, signal)),
);
