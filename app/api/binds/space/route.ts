import { SpaceQuery } from '@/lib/files/schemas';
import { BindQuery } from '@/lib/mounts/schemas';
import { surveySpace } from '@/server/files/space';
import { route } from '@/server/http/route';
import { requireBind } from '@/server/mounts/binds';

/** A folder's treemap, and its largest and newest files. */
export const GET = route({ query: SpaceQuery.extend(BindQuery.shape) }, async ({ host, query, signal }) =>
  surveySpace(host, await requireBind(host, query.source), query, signal),
);
