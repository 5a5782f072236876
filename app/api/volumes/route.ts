import { route } from '@/server/http/route';
import { listVolumes } from '@/server/volumes/list';

export const GET = route({}, ({ host }) => listVolumes(host));
