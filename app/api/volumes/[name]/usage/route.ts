import { PathQuery } from '@/lib/files/schemas';
import { NameParams } from '@/lib/host/schemas';
import { measureFolder } from '@/server/files/browse';
import { route } from '@/server/http/route';

/** The totals below a folder. */
export const GET = route({ params: NameParams, query: PathQuery }, ({ host, params, query, signal }) =>
  measureFolder(host, { volume: params.name }, query.path, signal),
);
