import { FindingsQuery } from '@/lib/findings/schemas';
import { reportFindings } from '@/server/findings/report';
import { route } from '@/server/http/route';

export const GET = route({ query: FindingsQuery }, ({ host, query }) => reportFindings(host, query));
