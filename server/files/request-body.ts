export interface RequestBody {
  chunks: AsyncIterable<Uint8Array>;
  /** A browser reads no reply until it has sent all of its request. */
  discardRest: () => void;
}

/** Not the body's own iterator: leaving that early would break the connection, and the client would never learn why. */
export function requestBody(request: Request): RequestBody {
  const reader = request.body?.getReader();
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) yield read.value;
  }
  async function discard(): Promise<void> {
    while ((await reader?.read())?.done === false);
  }
  return { chunks: chunks(), discardRest: () => void discard().catch(() => undefined) };
}
