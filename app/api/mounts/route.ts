import { MountsQuery } from '@/lib/mounts/schemas';
import { route } from '@/server/http/route';
import { mountsResponse } from '@/server/mounts/list';

/**
 * Every mount on the host.
 * @sends application/json text/csv
 */
export const GET = route({ query: MountsQuery, download: true }, ({ host, query }) => mountsResponse(host, query));
