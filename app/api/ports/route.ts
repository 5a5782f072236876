import { route } from '@/server/http/route';
import { listPorts } from '@/server/networks/list';

export const GET = route({}, ({ host }) => listPorts(host));
