import { CreateVolumeRequest } from '@/lib/volumes/schemas';
import { route } from '@/server/http/route';
import { jobResponse } from '@/server/jobs/run';
import { createTask } from '@/server/lifecycle/create';
import { listVolumes } from '@/server/volumes/list';

/** Every volume, with its size and users. */
export const GET = route({}, ({ host }) => listVolumes(host));

/** Creates a volume. */
export const POST = route({ body: CreateVolumeRequest }, ({ host, body }) =>
  jobResponse(host, createTask(host, body), { wait: true }),
);
