import type { z } from 'zod';
import { StowageError } from '@/lib/api/errors';
import { formatBytes } from '@/lib/format';

const MAX_JSON_BYTES = 1_000_000;

export function validate<Shape extends z.ZodType>(shape: Shape, input: unknown): z.output<Shape> {
  const parsed = shape.safeParse(input, { error: (issue) => (issue.input === undefined ? 'missing' : undefined) });
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues
    .slice(0, 5)
    .map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(': '));
  throw new StowageError(400, 'invalid_input', `${problems.join('; ')}.`);
}

/** An empty parameter, as in `?cursor=`, counts as left out. */
export const queryOf = (url: URL): Record<string, string> =>
  Object.fromEntries([...url.searchParams].filter(([, value]) => value !== ''));

/** The request's body, as it arrives. */
const bodyChunks = (request: Request): AsyncIterable<Uint8Array> | Iterable<Uint8Array> =>
  (request.body as AsyncIterable<Uint8Array> | null) ?? [];

export async function readJson(request: Request): Promise<unknown> {
  const tooLarge = new StowageError(
    413,
    'too_large',
    `A request's JSON may be ${formatBytes(MAX_JSON_BYTES)} at most.`,
  );
  if (Number(request.headers.get('content-length')) > MAX_JSON_BYTES) throw tooLarge;
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of bodyChunks(request)) {
    if ((length += chunk.length) > MAX_JSON_BYTES) throw tooLarge;
    chunks.push(chunk);
  }
  try {
    return length === 0 ? {} : JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));
  } catch {
    throw new StowageError(400, 'invalid_input', "The request's body is not JSON.");
  }
}
