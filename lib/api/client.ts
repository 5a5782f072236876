import { StowageError, type ErrorBody } from './errors';
import { readJsonLines } from './json-lines';

export type Params = Record<string, string | number | boolean | null | undefined>;

export interface RequestOptions {
  params?: Params;
  signal?: AbortSignal;
  method?: string;
  headers?: Record<string, string>;
  /** Sent as JSON. */
  json?: unknown;
  /** Sent as it is. */
  body?: BodyInit;
}

/** The API of one Docker context. Every failure is a StowageError, but for the AbortError of a cancelled call. */
export interface Api {
  context: string | null;
  /** For requests that `fetch` cannot make, such as an upload with progress. */
  authorization: string;
  url(path: string, params?: Params): string;
  /** A query key that keeps contexts apart. */
  key(...parts: unknown[]): unknown[];
  request(path: string, options?: RequestOptions): Promise<Response>;
  json<Reply>(path: string, options?: RequestOptions): Promise<Reply>;
  post<Reply>(path: string, json?: unknown): Promise<Reply>;
  lines<Line>(path: string, options?: RequestOptions): AsyncGenerator<Line>;
}

/** Sets the given parameters on a path; null and undefined leave one as it is. */
export function withParams(path: string, params: Params): string {
  const url = new URL(path, 'http://localhost');
  for (const [name, value] of Object.entries(params)) {
    if (value !== null && value !== undefined) url.searchParams.set(name, String(value));
  }
  // Slashes are legal in a query, and keep paths readable in the address bar.
  return url.pathname + url.search.replaceAll('%2F', '/') + url.hash;
}

export const dashboardUnreachable = (): StowageError =>
  new StowageError(
    503,
    'dashboard-unreachable',
    'Stowage is not answering.',
    'Start it again with `stowage` or `npm start`.',
  );

async function errorOf(response: Response): Promise<StowageError> {
  const reply = (await response.json().catch(() => null)) as { error?: ErrorBody } | null;
  const fallback = { code: 'http', message: `Stowage answered ${response.status} ${response.statusText}.` };
  return StowageError.fromBody(response.status, reply?.error ?? fallback);
}

// Safari cannot iterate a ReadableStream.
async function* chunksOf(body: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = body.getReader();
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
  } finally {
    // Rejects only with the failure that the loop has already thrown.
    await reader.cancel().catch(() => undefined);
  }
}

export function createApi(token: string, context: string | null, onUnauthorized: () => void): Api {
  const authorization = `Bearer ${token}`;
  const url: Api['url'] = (path, params) => withParams(path, { context, ...params });

  const request: Api['request'] = async (path, { params, json, headers, ...init } = {}) => {
    const response = await fetch(url(path, params), {
      cache: 'no-store',
      ...(json !== undefined && { method: 'POST', body: JSON.stringify(json) }),
      ...init,
      headers: { authorization, ...(json !== undefined && { 'content-type': 'application/json' }), ...headers },
    }).catch((error: unknown) => {
      throw init.signal?.aborted ? error : dashboardUnreachable();
    });
    if (response.ok) return response;
    if (response.status === 401) onUnauthorized();
    throw await errorOf(response);
  };

  const json = async <Reply>(path: string, options?: RequestOptions): Promise<Reply> =>
    (await request(path, options)).json() as Promise<Reply>;

  return {
    context,
    authorization,
    url,
    request,
    json,
    key: (...parts) => [context, ...parts],
    post: (path, body = {}) => json(path, { json: body }),
    async *lines<Line>(path: string, options?: RequestOptions) {
      const { body } = await request(path, options);
      if (body) yield* readJsonLines<Line>(chunksOf(body));
    },
  };
}
