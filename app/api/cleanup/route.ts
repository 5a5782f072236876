import { PlanQuery, RemovalRequest } from '@/lib/cleanup/schemas';
import { WaitQuery } from '@/lib/jobs/schemas';
import { previewCleanup } from '@/server/cleanup/preview';
import { cleanupTask } from '@/server/cleanup/remove';
import { route } from '@/server/http/route';
import { jobResponse } from '@/server/jobs/run';

/** What a clean-up would remove, and what it spares. */
export const GET = route({ query: PlanQuery }, ({ host, query }) => previewCleanup(host, query.all));

/** Removes the volumes and networks named, checking each again. */
export const POST = route({ query: WaitQuery, body: RemovalRequest }, ({ host, query, body }) =>
  jobResponse(host, cleanupTask(host, body), query),
);
