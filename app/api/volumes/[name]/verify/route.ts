import { VerifyQuery } from '@/lib/archive/schemas';
import { NameParams } from '@/lib/host/schemas';
import { withUpload } from '@/server/archive/upload';
import { verifyTask } from '@/server/archive/verify';
import { route } from '@/server/http/route';
import { jobResponse } from '@/server/jobs/run';

/**
 * Compares an archive with a volume.
 * @takes application/octet-stream
 */
export const POST = route(
  { params: NameParams, query: VerifyQuery, changesNothing: true },
  ({ host, params, query, request }) =>
    withUpload(request, (source) =>
      jobResponse(host, verifyTask(host, source, params.name, query.from), { wait: true, id: query.job }),
    ),
);
