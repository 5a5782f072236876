import { NameParams } from '@/lib/host/schemas';
import { route } from '@/server/http/route';
import { deleteNetwork } from '@/server/networks/actions';

/** Removes a network that nothing needs. */
export const DELETE = route({ params: NameParams }, ({ host, params }) => deleteNetwork(host, params.name));
