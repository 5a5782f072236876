import { DismissalRequest } from '@/lib/findings/schemas';
import { setDismissed } from '@/server/findings/report';
import { route } from '@/server/http/route';

/** Dismisses findings, or brings them back. */
export const POST = route({ body: DismissalRequest }, ({ host, body }) => setDismissed(host, body));
