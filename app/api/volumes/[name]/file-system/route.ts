import { NameParams } from '@/lib/host/schemas';
import { route } from '@/server/http/route';
import { describeFileSystem } from '@/server/mounts/file-system';

export const GET = route({ params: NameParams }, ({ host, params, signal }) =>
  describeFileSystem(host, { volume: params.name }, signal),
);
