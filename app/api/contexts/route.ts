import { describeContexts } from '@/server/host/contexts';
import { route } from '@/server/http/route';

/** The user's Docker contexts. */
export const GET = route({}, describeContexts);
