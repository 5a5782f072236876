import { route } from '@/server/http/route';
import { requestSizes, SizeRequest } from '@/server/volumes/list';

/** Measures volumes in the background. */
export const POST = route({ body: SizeRequest, changesNothing: true, status: 202 }, ({ host, body }) =>
  requestSizes(host, body),
);
