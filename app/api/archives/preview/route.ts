import { PreviewQuery } from '@/lib/archive/schemas';
import { previewArchive } from '@/server/archive/open';
import { withUpload } from '@/server/archive/upload';
import { route } from '@/server/http/route';

/**
 * An archive's compression, record and top level.
 * @takes application/octet-stream
 */
export const POST = route({ query: PreviewQuery, changesNothing: true }, ({ query, request }) =>
  withUpload(request, ({ bytes }) => previewArchive(bytes, query.partial)),
);
