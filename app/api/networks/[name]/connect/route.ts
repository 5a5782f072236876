import { NameParams } from '@/lib/host/schemas';
import { Connection } from '@/lib/networks/schemas';
import { route } from '@/server/http/route';
import { changeMembership } from '@/server/networks/actions';

/** Connects a container, or previews what that changes. */
export const POST = route({ params: NameParams, body: Connection }, ({ host, params, body: { preview, ...change } }) =>
  changeMembership(host, { action: 'connect', network: params.name, ...change }, preview),
);
