import { FindingsQuery } from '@/lib/findings/schemas';
import { reportFindings } from '@/server/findings/report';
import { route } from '@/server/http/route';

/** What is wrong or at risk on the host. */
export const GET = route({ query: FindingsQuery }, ({ host, query }) => reportFindings(host, query));
