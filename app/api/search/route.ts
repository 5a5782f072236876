import { SearchQuery } from '@/lib/search/schemas';
import { jsonLinesResponse } from '@/server/http/responses';
import { route } from '@/server/http/route';
import { search } from '@/server/search/search';

/**
 * Files by name or content, as they are found.
 * @sends application/x-ndjson
 */
export const GET = route({ query: SearchQuery }, ({ host, query, signal }) =>
  jsonLinesResponse(search(host, query, signal)),
);
