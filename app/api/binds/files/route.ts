import { BindFolderQuery } from '@/lib/mounts/schemas';
import { listFolder } from '@/server/files/browse';
import { route } from '@/server/http/route';
import { requireBind } from '@/server/mounts/binds';

/** One page of a folder's entries. */
export const GET = route({ query: BindFolderQuery }, async ({ host, query, signal }) =>
  listFolder(host, await requireBind(host, query.source), query, signal),
);
