import { route } from '@/server/http/route';

export const GET = route({}, ({ host }) => host.snapshot());
