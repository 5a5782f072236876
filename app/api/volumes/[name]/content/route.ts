import { PathQuery } from '@/lib/files/schemas';
import { NameParams } from '@/lib/host/schemas';
import { fileResponse } from '@/server/files/content';
import { route } from '@/server/http/route';

export const GET = route({ params: NameParams, query: PathQuery, download: true }, ({ host, params, query, request }) =>
  fileResponse(host, { volume: params.name }, query.path, request),
);
