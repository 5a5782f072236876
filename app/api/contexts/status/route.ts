import { contextStatuses } from '@/server/host/contexts';
import { jsonLinesResponse } from '@/server/http/responses';
import { route } from '@/server/http/route';

export const GET = route({}, () => jsonLinesResponse(contextStatuses()));
