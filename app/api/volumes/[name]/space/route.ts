import { SpaceQuery } from '@/lib/files/schemas';
import { NameParams } from '@/lib/host/schemas';
import { surveySpace } from '@/server/files/space';
import { route } from '@/server/http/route';

/** A folder's treemap, and its largest and newest files. */
export const GET = route({ params: NameParams, query: SpaceQuery }, ({ host, params, query, signal }) =>
  surveySpace(host, { volume: params.name }, query, signal),
);
