import { NameParams } from '@/lib/host/schemas';
import { WaitQuery } from '@/lib/jobs/schemas';
import { RenameRequest } from '@/lib/volumes/schemas';
import { route } from '@/server/http/route';
import { jobResponse } from '@/server/jobs/run';
import { renameTask } from '@/server/lifecycle/rename';

/** Renames a volume, by a verified clone and a removal. */
export const POST = route(
  { params: NameParams, query: WaitQuery, body: RenameRequest },
  ({ host, params, query, body }) => jobResponse(host, renameTask(host, params.name, body.to), query),
);
