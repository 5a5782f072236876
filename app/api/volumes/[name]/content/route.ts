import { WriteQuery } from '@/lib/files/edits';
import { PathQuery } from '@/lib/files/schemas';
import { NameParams } from '@/lib/host/schemas';
import { fileResponse } from '@/server/files/content';
import { writeFile } from '@/server/files/write';
import { route } from '@/server/http/route';

/**
 * A file's bytes. It honours Range.
 * @sends application/octet-stream
 */
export const GET = route({ params: NameParams, query: PathQuery, download: true }, ({ host, params, query, request }) =>
  fileResponse(host, { volume: params.name }, query.path, request),
);

/**
 * Writes a file atomically.
 * @takes application/octet-stream
 */
export const PUT = route({ params: NameParams, query: WriteQuery }, ({ host, params, query, request }) =>
  writeFile(host, params.name, query, request),
);
