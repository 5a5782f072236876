import { setImmediate as nextTurn } from 'node:timers/promises';
import bitIterator from 'unbzip2-stream/lib/bit_iterator.js';
import bzip2 from 'unbzip2-stream/lib/bzip2.js';
import { ByteReader } from '../../tar/byte-reader';
import { cutShort, damaged } from '../../tar/member';

// The decoder cannot wait for input, so more than the longest block must be at hand.
const LOOKAHEAD_BYTES = 2_500_000;
const PIECE_BYTES = 256 * 1024;

/** One block at a time: the library's own stream would unpack gigabytes of zeros in one go. */
export async function* unbzip2(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  const reader = new ByteReader(chunks);
  const queue = [await reader.some()];
  const ranDry = cutShort('its bzip2 stream has no end');
  const bits = bitIterator(() => {
    const next = queue.shift();
    if (!next) throw ranDry;
    return next;
  });
  const work = new Int32Array(900_000);
  let blockSize = 0;
  let checksum: number | null = null;
  for (;;) {
    while (reader.position - bits.bytesRead < LOOKAHEAD_BYTES) {
      const chunk = await reader.some();
      if (chunk.length === 0) break;
      queue.push(chunk);
    }
    if (checksum === null && reader.position === bits.bytesRead) return;
    const pieces: Buffer[] = [];
    let piece = Buffer.alloc(PIECE_BYTES);
    let length = 0;
    const put = (byte: number): void => {
      piece[length++] = byte;
      if (length < PIECE_BYTES) return;
      pieces.push(piece);
      [piece, length] = [Buffer.alloc(PIECE_BYTES), 0];
    };
    try {
      if (checksum === null) blockSize = bzip2.header(bits) * 100_000;
      checksum = bzip2.decompress(bits, put, work, blockSize, checksum ?? 0);
    } catch (error) {
      throw error === ranDry ? ranDry : damaged('its bzip2 stream is corrupt');
    }
    yield* [...pieces, piece.subarray(0, length)];
    await nextTurn();
  }
}
