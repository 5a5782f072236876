import { SpaceQuery } from '@/lib/files/schemas';
import { BindQuery } from '@/lib/mounts/schemas';
import { surveySpace } from '@/server/files/space';
import { route } from '@/server/http/route';
import { requireBind } from '@/server/mounts/binds';

export const GET = route({ query: SpaceQuery.extend(BindQuery.shape) }, async ({ host, query, signal }) =>
  surveySpace(host, await requireBind(host, query.source), query, signal),
);
