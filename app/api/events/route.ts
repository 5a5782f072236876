import { hostEvents } from '@/server/host/event-stream';
import { jsonLinesResponse } from '@/server/http/responses';
import { route } from '@/server/http/route';

/**
 * The host model, then every change to it.
 * @sends application/x-ndjson
 */
export const GET = route({}, ({ host, signal }) => jsonLinesResponse(hostEvents(host, signal)));
