import { NewFolder } from '@/lib/files/edits';
import { NameParams } from '@/lib/host/schemas';
import { makeFolder } from '@/server/files/edit';
import { route } from '@/server/http/route';

/** Makes a folder. */
export const POST = route({ params: NameParams, body: NewFolder }, ({ host, params, body }) =>
  makeFolder(host, params.name, body),
);
