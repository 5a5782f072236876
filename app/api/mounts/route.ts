import { MountsQuery } from '@/lib/mounts/schemas';
import { route } from '@/server/http/route';
import { mountsResponse } from '@/server/mounts/list';

export const GET = route({ query: MountsQuery, download: true }, ({ host, query }) => mountsResponse(host, query));
