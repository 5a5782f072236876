import { route } from '@/server/http/route';
import { listPorts } from '@/server/networks/list';

/** Every published port. */
export const GET = route({}, ({ host }) => listPorts(host));
