import { route } from '@/server/http/route';
import { listNetworks } from '@/server/networks/list';

export const GET = route({}, ({ host }) => listNetworks(host));
