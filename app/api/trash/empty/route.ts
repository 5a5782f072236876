import { EmptyTrashRequest } from '@/lib/cleanup/schemas';
import { route } from '@/server/http/route';
import { emptyTrash } from '@/server/trash/store';

/** Deletes safety copies. */
export const POST = route({ body: EmptyTrashRequest }, ({ host, body }) => emptyTrash(host, body.ids));
