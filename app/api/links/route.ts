import { issueLink, LinkRequest } from '@/server/http/links';
import { route } from '@/server/http/route';

/** A link that is good for one download without the token. */
export const POST = route({ body: LinkRequest, changesNothing: true }, ({ body }) => issueLink(body.url));
