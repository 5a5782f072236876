import { route } from '@/server/http/route';

/** The whole host model. */
export const GET = route({}, ({ host }) => host.snapshot());
