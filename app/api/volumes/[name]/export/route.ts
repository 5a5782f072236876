import { ExportQuery } from '@/lib/archive/schemas';
import { NameParams } from '@/lib/host/schemas';
import { exportResponse } from '@/server/archive/export';
import { route } from '@/server/http/route';

export const GET = route(
  { params: NameParams, query: ExportQuery, download: true },
  ({ host, params, query, signal }) => exportResponse(host, { volume: params.name }, query, signal),
);
