import { NameParams } from '@/lib/host/schemas';
import { route } from '@/server/http/route';
import { describeFileSystem } from '@/server/mounts/file-system';

/** The file system behind it, with free space and inodes. */
export const GET = route({ params: NameParams }, ({ host, params, signal }) =>
  describeFileSystem(host, { volume: params.name }, signal),
);
