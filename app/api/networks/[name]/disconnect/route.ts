import { NameParams } from '@/lib/host/schemas';
import { Disconnection } from '@/lib/networks/schemas';
import { route } from '@/server/http/route';
import { changeMembership } from '@/server/networks/actions';

/** Disconnects a container, or previews what that changes. */
export const POST = route(
  { params: NameParams, body: Disconnection },
  ({ host, params, body: { preview, ...change } }) =>
    changeMembership(host, { action: 'disconnect', network: params.name, ...change }, preview),
);
