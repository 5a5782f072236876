import { BindPathQuery } from '@/lib/mounts/schemas';
import { measureFolder } from '@/server/files/browse';
import { route } from '@/server/http/route';
import { requireBind } from '@/server/mounts/binds';

/** The totals below a folder. */
export const GET = route({ query: BindPathQuery }, async ({ host, query, signal }) =>
  measureFolder(host, await requireBind(host, query.source), query.path, signal),
);
