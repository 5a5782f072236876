import { WriteQuery } from '@/lib/files/edits';
import { PathQuery } from '@/lib/files/schemas';
import { NameParams } from '@/lib/host/schemas';
import { fileResponse } from '@/server/files/content';
import { writeFile } from '@/server/files/write';
import { route } from '@/server/http/route';

export const GET = route({ params: NameParams, query: PathQuery, download: true }, ({ host, params, query, request }) =>
  fileResponse(host, { volume: params.name }, query.path, request),
);

export const PUT = route({ params: NameParams, query: WriteQuery }, ({ host, params, query, request }) =>
  writeFile(host, params.name, query, request),
);
