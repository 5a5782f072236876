import { FolderQuery } from '@/lib/files/schemas';
import { NameParams } from '@/lib/host/schemas';
import { listFolder } from '@/server/files/browse';
import { route } from '@/server/http/route';

/** One page of a folder's entries. */
export const GET = route({ params: NameParams, query: FolderQuery }, ({ host, params, query, signal }) =>
  listFolder(host, { volume: params.name }, query, signal),
);
