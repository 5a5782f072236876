import { Deletion } from '@/lib/files/edits';
import { NameParams } from '@/lib/host/schemas';
import { deleteEntries } from '@/server/files/edit';
import { route } from '@/server/http/route';

/** Deletes entries. */
export const POST = route({ params: NameParams, body: Deletion }, ({ host, params, body }) =>
  deleteEntries(host, params.name, body),
);
