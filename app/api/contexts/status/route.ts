import { contextStatuses } from '@/server/host/contexts';
import { jsonLinesResponse } from '@/server/http/responses';
import { route } from '@/server/http/route';

/**
 * Whether each context answers.
 * @sends application/x-ndjson
 */
export const GET = route({}, () => jsonLinesResponse(contextStatuses()));
