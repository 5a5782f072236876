import { Move } from '@/lib/files/edits';
import { NameParams } from '@/lib/host/schemas';
import { moveEntry } from '@/server/files/edit';
import { route } from '@/server/http/route';

/** Renames or moves an entry. */
export const POST = route({ params: NameParams, body: Move }, ({ host, params, body }) =>
  moveEntry(host, params.name, body),
);
