import type { z } from 'zod';
import { StowageError } from '@/lib/api/errors';
import type { Host } from '../host/host';
import { hostFor } from '../host/registry';
import { settings } from '../runtime/settings';
import { queryOf, readJson, validate } from './input';
import { redeemLink } from './links';
import { errorResponse, jsonResponse } from './responses';
import { carriesToken } from './token';

export interface RouteSpec<Params, Query, Body> {
  params?: z.ZodType<Params>;
  query?: z.ZodType<Query>;
  /** For a JSON body. Without it the handler may stream `request.body`. */
  body?: z.ZodType<Body>;
  /** Allowed under `--read-only` although it is no GET. */
  changesNothing?: boolean;
  /** A link from `POST /api/links` may stand in for the token. */
  download?: boolean;
  /** The status of a successful JSON reply. */
  status?: number;
}

export interface RouteInput<Params, Query, Body> {
  readonly host: Host;
  params: Params;
  query: Query;
  body: Body;
  request: Request;
  /** Aborted when the client leaves. */
  signal: AbortSignal;
}

type Handler = (request: Request, context: { params: Promise<unknown> }) => Promise<Response>;

/** It keeps its spec, from which the OpenAPI document is made. */
export type RouteHandler = Handler & { spec: RouteSpec<unknown, unknown, unknown> };

function checkAccess(
  request: Request,
  url: URL,
  { download, changesNothing }: RouteSpec<unknown, unknown, unknown>,
): void {
  const reads = request.method === 'GET' || request.method === 'HEAD';
  if (!carriesToken(request) && !(download && reads && redeemLink(url))) {
    const hint = 'Open the link that `stowage` printed, or send "Authorization: Bearer TOKEN".';
    throw new StowageError(
      401,
      'unauthorized',
      'The token is missing or wrong, or the download link is used up.',
      hint,
    );
  }
  if (settings.readOnly && !reads && !changesNothing) {
    throw new StowageError(
      403,
      'read_only',
      'This dashboard is read-only.',
      'Start it without --read-only to make changes.',
    );
  }
}

/** Every API route goes through here: access, validation, the choice of host, and errors. */
export function route<Params = undefined, Query = undefined, Body = undefined>(
  spec: RouteSpec<Params, Query, Body>,
  handle: (input: RouteInput<Params, Query, Body>) => unknown,
): RouteHandler {
  const handler: Handler = async (request, context) => {
    try {
      const url = new URL(request.url);
      checkAccess(request, url, spec);
      const search = queryOf(url);
      const reply = await handle({
        // Looked up on use, so that a route without a host works even when the context is broken.
        get host() {
          return hostFor(search.context);
        },
        params: (spec.params && validate(spec.params, await context.params)) as Params,
        query: (spec.query && validate(spec.query, search)) as Query,
        body: (spec.body && validate(spec.body, await readJson(request))) as Body,
        request,
        signal: request.signal,
      });
      if (!(reply instanceof Response)) return jsonResponse(reply, { status: spec.status });
      // Next.js never touches the body of a reply to a client that has left, which would leak the stream's helper.
      if (request.signal.aborted) await reply.body?.cancel();
      return request.signal.aborted ? new Response(null, { status: 499 }) : reply;
    } catch (error) {
      return errorResponse(error);
    }
  };
  return Object.assign(handler, { spec });
}
