import { NameParams } from '@/lib/host/schemas';
import { WaitQuery } from '@/lib/jobs/schemas';
import { CloneRequest } from '@/lib/volumes/schemas';
import { cloneTask } from '@/server/archive/clone';
import { hostFor } from '@/server/host/registry';
import { route } from '@/server/http/route';
import { jobResponse } from '@/server/jobs/run';

/** Makes a verified copy, here or on another host. */
export const POST = route(
  { params: NameParams, query: WaitQuery, body: CloneRequest },
  ({ host, params, query, body }) => {
    const target = { host: hostFor(body.toContext ?? host.context), volume: body.to };
    return jobResponse(host, cloneTask({ host, volume: params.name }, target, body), query);
  },
);
