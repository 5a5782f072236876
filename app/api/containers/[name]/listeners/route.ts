import { NameParams } from '@/lib/host/schemas';
import { route } from '@/server/http/route';
import { listListeners } from '@/server/reach/reach';

/** What a container listens on. */
export const GET = route({ params: NameParams }, ({ host, params }) => listListeners(host, params.name));
