import { route } from '@/server/http/route';
import { activityOf } from '@/server/jobs/overview';

/** Running and recent jobs. */
export const GET = route({}, ({ host }) => activityOf(host));
