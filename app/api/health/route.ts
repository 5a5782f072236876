export const dynamic = 'force-dynamic';

/**
 * The one route without a token: it tells only that the server is up.
 * @sends application/json
 */
export const GET = (): Response => Response.json({ ok: true });
