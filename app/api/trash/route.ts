import { route } from '@/server/http/route';
import { listTrash } from '@/server/trash/store';

/** The safety copies. */
export const GET = route({}, ({ host }) => listTrash(host));
