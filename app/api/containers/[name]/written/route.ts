import { NameParams } from '@/lib/host/schemas';
import { route } from '@/server/http/route';
import { findWrittenFiles } from '@/server/mounts/written';

/** What a container has written outside any mount. */
export const GET = route({ params: NameParams }, ({ host, params, signal }) =>
  findWrittenFiles(host, params.name, signal),
);
