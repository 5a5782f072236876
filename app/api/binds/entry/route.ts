import { BindPathQuery } from '@/lib/mounts/schemas';
import { describeEntry } from '@/server/files/browse';
import { route } from '@/server/http/route';
import { requireBind } from '@/server/mounts/binds';

/** An entry, and what it leads to if it is a symlink. */
export const GET = route({ query: BindPathQuery }, async ({ host, query, signal }) =>
  describeEntry(host, await requireBind(host, query.source), query.path, signal),
);
