/** Reads a stream of chunks in pieces of any length. */
export class ByteReader {
  private readonly chunks: AsyncIterator<Uint8Array>;
  private rest: Buffer = Buffer.alloc(0);
  position = 0;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  /** Whatever is at hand, up to `limit` bytes; nothing only at the end. */
  async some(limit = Infinity): Promise<Buffer> {
    while (this.rest.length === 0) {
      const step = await this.chunks.next();
      if (step.done) return this.rest;
      this.rest = Buffer.from(step.value.buffer, step.value.byteOffset, step.value.length);
    }
    const piece = this.rest.subarray(0, Math.min(limit, this.rest.length));
    this.rest = this.rest.subarray(piece.length);
    this.position += piece.length;
    return piece;
  }

  /** Fewer bytes than asked for only at the end. */
  async read(length: number): Promise<Buffer> {
    const first = await this.some(length);
    if (first.length === length) return first;
    const pieces = [first];
    for (let missing = length - first.length; missing > 0;) {
      const piece = await this.some(missing);
      if (piece.length === 0) break;
      pieces.push(piece);
      missing -= piece.length;
    }
    return Buffer.concat(pieces);
  }

  /** Puts `head` back in front of what is left. Leaving early closes the source. */
  async *remainder(...head: Buffer[]): AsyncGenerator<Buffer> {
    try {
      yield* head;
      for (let piece = await this.some(); piece.length > 0; piece = await this.some()) yield piece;
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }
}

const ZEROS = Buffer.alloc(64 * 1024);

export function isAllZero(bytes: Buffer): boolean {
  for (let at = 0; at < bytes.length; at += ZEROS.length) {
    const length = Math.min(ZEROS.length, bytes.length - at);
    if (bytes.compare(ZEROS, 0, length, at, at + length) !== 0) return false;
  }
  return true;
}
