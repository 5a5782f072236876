import { NewNetwork } from '@/lib/networks/schemas';
import { route } from '@/server/http/route';
import { addNetwork } from '@/server/networks/actions';
import { listNetworks } from '@/server/networks/list';

/** Every network, with its members. */
export const GET = route({}, ({ host }) => listNetworks(host));

/** Creates a bridge network. */
export const POST = route({ body: NewNetwork, status: 201 }, ({ host, body }) => addNetwork(host, body));
