import { describeContexts } from '@/server/host/contexts';
import { route } from '@/server/http/route';

export const GET = route({}, describeContexts);
