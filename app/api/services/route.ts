import { route } from '@/server/http/route';
import { listServices } from '@/server/networks/list';

export const GET = route({}, ({ host }) => listServices(host));
