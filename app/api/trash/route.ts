import { route } from '@/server/http/route';
import { listTrash } from '@/server/trash/store';

export const GET = route({}, ({ host }) => listTrash(host));
