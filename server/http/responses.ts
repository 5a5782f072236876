import { create as contentDisposition } from 'content-disposition';
import { toStowageError } from '@/lib/api/errors';
import { printable } from '@/lib/format';

/** Next.js drops Content-Length from a route's response; our server puts this header's value back in its place. */
export const LENGTH_HEADER = 'x-stowage-length';

/** A response that is known to hold this JSON. The field exists only as a type, for the OpenAPI document. */
export type JsonResponse<Body> = Response & { jsonBody?: Body };

/** With its length, so that a client need not wait for a last, empty chunk. */
export function jsonResponse(
  value: unknown,
  { status, headers }: { status?: number; headers?: Record<string, string> },
): Response {
  const body = Buffer.from(JSON.stringify(value));
  return new Response(body, {
    status,
    headers: { 'Content-Type': 'application/json', [LENGTH_HEADER]: String(body.length), ...headers },
  });
}

export function errorResponse(error: unknown, headers?: Record<string, string>): Response {
  const { status, body, code } = toStowageError(error);
  if (code === 'internal') console.error(error);
  return jsonResponse({ error: body }, { status, headers });
}

/**
 * Waits for the first chunk, so that an early failure still gets its status and message. A later one breaks the
 * connection. Chunks are pulled only as the client takes them.
 */
async function streamResponse(chunks: AsyncIterator<Uint8Array, unknown>, init: ResponseInit): Promise<Response> {
  let first: IteratorResult<Uint8Array, unknown> | undefined = await chunks.next();
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const step = first ?? (await chunks.next());
        first = undefined;
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
      async cancel() {
        await chunks.return?.().catch(() => undefined);
      },
    },
    { highWaterMark: 0 },
  );
  return new Response(body, init);
}

export interface Download {
  fileName: string;
  type: string;
  length?: number;
  status?: number;
  headers?: Record<string, string>;
}

export function downloadResponse(bytes: AsyncIterator<Uint8Array, unknown>, download: Download): Promise<Response> {
  const { fileName, type, length, status, headers } = download;
  const name = printable(fileName).replace(/[/\\]/g, '_');
  return streamResponse(bytes, {
    status,
    headers: {
      'Content-Type': type,
      'Content-Disposition': contentDisposition(name, { fallback: name.replace(/[^ -~]|%/g, '_') }),
      ...(length !== undefined && { [LENGTH_HEADER]: String(length) }),
      ...headers,
    },
  });
}

export function jsonLinesResponse(lines: AsyncIterable<unknown>): Promise<Response> {
  async function* encode(): AsyncGenerator<Uint8Array> {
    for await (const line of lines) yield Buffer.from(`${JSON.stringify(line)}\n`);
  }
  return streamResponse(encode(), { headers: { 'Content-Type': 'application/x-ndjson' } });
}
