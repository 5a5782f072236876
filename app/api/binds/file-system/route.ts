import { BindQuery } from '@/lib/mounts/schemas';
import { describeFileSystem } from '@/server/mounts/file-system';
import { route } from '@/server/http/route';
import { requireBind } from '@/server/mounts/binds';

/** The file system behind it, with free space and inodes. */
export const GET = route({ query: BindQuery }, async ({ host, query, signal }) =>
  describeFileSystem(host, await requireBind(host, query.source), signal),
);
