import { NameParams } from '@/lib/host/schemas';
import { route } from '@/server/http/route';
import { findHiddenFiles } from '@/server/mounts/hidden';

/** The files that each of a container's mounts hides. */
export const GET = route({ params: NameParams }, ({ host, params, signal }) =>
  findHiddenFiles(host, params.name, signal),
);
