import { Question } from '@/lib/reach/schemas';
import { route } from '@/server/http/route';
import { probeReach } from '@/server/reach/reach';

/** Tests live whether a container reaches a name. */
export const POST = route({ body: Question, changesNothing: true }, ({ host, body, signal }) =>
  probeReach(host, body, signal),
);
