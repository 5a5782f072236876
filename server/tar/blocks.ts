const BLOCK_BYTES = 1024 * 1024;

/** Gathers small chunks, which cost as much to pass on as large ones. */
export async function* inBlocks(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  blockBytes = BLOCK_BYTES,
): AsyncGenerator<Buffer> {
  let gathered: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    gathered.push(chunk);
    length += chunk.length;
    if (length < blockBytes) continue;
    yield gathered.length === 1 ? Buffer.from(chunk.buffer, chunk.byteOffset, length) : Buffer.concat(gathered);
    [gathered, length] = [[], 0];
  }
  if (length > 0) yield Buffer.concat(gathered);
}
