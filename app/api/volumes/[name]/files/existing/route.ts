import { PathList } from '@/lib/files/edits';
import { NameParams } from '@/lib/host/schemas';
import { findExisting } from '@/server/files/edit';
import { route } from '@/server/http/route';

/** Which of these paths are taken. */
export const POST = route({ params: NameParams, body: PathList }, ({ host, params, body }) =>
  findExisting(host, params.name, body.paths),
);
