import { BindQuery } from '@/lib/mounts/schemas';
import { route } from '@/server/http/route';
import { describeBind } from '@/server/mounts/binds';

/** A host path that some container mounts. */
export const GET = route({ query: BindQuery }, ({ host, query, signal }) => describeBind(host, query.source, signal));
