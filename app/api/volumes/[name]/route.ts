import { DeleteQuery } from '@/lib/cleanup/schemas';
import { NameParams } from '@/lib/host/schemas';
import { deleteTask } from '@/server/cleanup/remove';
import { route } from '@/server/http/route';
import { jobResponse } from '@/server/jobs/run';

/** Deletes a volume, keeping a safety copy. */
export const DELETE = route({ params: NameParams, query: DeleteQuery }, ({ host, params, query }) =>
  jobResponse(host, deleteTask(host, params.name, query.keep), query),
);
