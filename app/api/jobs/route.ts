import { route } from '@/server/http/route';
import { activityOf } from '@/server/jobs/overview';

export const GET = route({}, ({ host }) => activityOf(host));
