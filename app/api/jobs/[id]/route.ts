import { IdParams } from '@/lib/jobs/schemas';
import { route } from '@/server/http/route';
import { findJob } from '@/server/jobs/activity';

/** A job, with its whole result. */
export const GET = route({ params: IdParams }, async ({ host, params }) => ({ job: await findJob(host, params.id) }));
