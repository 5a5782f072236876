import { latestBackups } from '@/server/backups/catalog';
import { route } from '@/server/http/route';

export const GET = route({}, ({ host }) => latestBackups(host));
