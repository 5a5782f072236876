import { Question } from '@/lib/reach/schemas';
import { route } from '@/server/http/route';
import { predictReach } from '@/server/reach/reach';

/** Predicts whether a container reaches a name. */
export const GET = route({ query: Question }, ({ host, query }) => predictReach(host, query));
