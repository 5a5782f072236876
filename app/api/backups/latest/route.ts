import { latestBackups } from '@/server/backups/catalog';
import { route } from '@/server/http/route';

/** Each volume's last backup. */
export const GET = route({}, ({ host }) => latestBackups(host));
