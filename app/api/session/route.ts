import type { Session } from '@/lib/api/session';
import { route } from '@/server/http/route';
import { settings } from '@/server/runtime/settings';
import { VERSION } from '@/server/runtime/version';

/** The dashboard's version and mode. */
export const GET = route({}, (): Session => ({ version: VERSION, readOnly: settings.readOnly }));
