import { route } from '@/server/http/route';
import { listServices } from '@/server/networks/list';

/** A Swarm's services. */
export const GET = route({}, ({ host }) => listServices(host));
