import { UndoRequest } from '@/lib/cleanup/schemas';
import { IdParams, WaitQuery } from '@/lib/jobs/schemas';
import { route } from '@/server/http/route';
import { jobResponse } from '@/server/jobs/run';
import { undoTask } from '@/server/trash/undo';

/** Brings back a volume or network. */
export const POST = route(
  { params: IdParams, query: WaitQuery, body: UndoRequest },
  async ({ host, params, query, body }) => jobResponse(host, await undoTask(host, params.id, body), query),
);
