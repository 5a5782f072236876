import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** In the order in which Next.js tries them. */
type RoutesManifest = Record<'staticRoutes' | 'dynamicRoutes', { page: string; regex: string }[]>;

interface Entry {
  handler: (request: IncomingMessage, response: ServerResponse, context: { requestMeta: object }) => Promise<void>;
}

/** One that the router would neither tidy nor redirect, so that it means the same route to everyone. */
const isCanonical = (path: string): boolean =>
  /^\/api(\/[^/]+)+$/.test(path) && new URL(path, 'http://localhost').pathname === path;

/**
 * Hands a request straight to its API route's entry point, as a Next.js adapter does, and all others to `router`.
 * The router alone would take a tenth or more of a listing's time.
 */
export function withApiEntries(packageRoot: string, router: Handler): Handler {
  const load = createRequire(join(packageRoot, '.next/'));
  const { staticRoutes, dynamicRoutes } = load('./routes-manifest.json') as RoutesManifest;
  const relativeProjectDir = relative(process.cwd(), packageRoot);
  const routes = [...staticRoutes, ...dynamicRoutes].map(({ page, regex }) => ({ page, pattern: new RegExp(regex) }));
  return (request, response) => {
    const path = request.url?.replace(/\?.*/s, '') ?? '';
    const route = isCanonical(path) && routes.find(({ pattern }) => pattern.test(path));
    if (!route) return router(request, response);
    const entry = load(`./server/app${route.page}/route.js`) as Entry;
    return entry.handler(request, response, { requestMeta: { relativeProjectDir } });
  };
}
