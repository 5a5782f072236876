import { issueLink, LinkRequest } from '@/server/http/links';
import { route } from '@/server/http/route';

export const POST = route({ body: LinkRequest, changesNothing: true }, ({ body }) => issueLink(body.url));
