import { PathQuery } from '@/lib/files/schemas';
import { NameParams } from '@/lib/host/schemas';
import { describeEntry } from '@/server/files/browse';
import { route } from '@/server/http/route';

/** An entry, and what it leads to if it is a symlink. */
export const GET = route({ params: NameParams, query: PathQuery }, ({ host, params, query, signal }) =>
  describeEntry(host, { volume: params.name }, query.path, signal),
);
