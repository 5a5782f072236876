import { promisify } from 'node:util';
import { constants, crc32, deflateRaw } from 'node:zlib';
import { inBlocks } from './blocks';

const BLOCK_BYTES = 1024 * 1024;
const DICTIONARY_BYTES = 32 * 1024;
const LEVEL = 3;
// Twice Node's thread pool, so that its threads have work while this one waits to write.
const PARALLEL_BLOCKS = 8;

const HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3]);
const FINAL_EMPTY_BLOCK = Buffer.from([3, 0]);

const deflate = promisify(deflateRaw);

/**
 * Deflates blocks side by side and joins them into a single gzip member, since some readers stop after the first.
 * If the input throws, no trailer is written, so no tool takes the output for whole.
 */
export async function* parallelGzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer, void> {
  const deflating: Promise<Buffer>[] = [Promise.resolve(HEADER)];
  let dictionary: Buffer | undefined;
  let checksum = 0;
  let length = 0;
  for await (const block of inBlocks(chunks, BLOCK_BYTES)) {
    const options = { level: LEVEL, dictionary, finishFlush: constants.Z_SYNC_FLUSH, chunkSize: BLOCK_BYTES / 2 };
    deflating.push(deflate(block, options));
    dictionary = block.subarray(-DICTIONARY_BYTES);
    checksum = crc32(block, checksum);
    length += block.length;
    for (const oldest of deflating.splice(0, deflating.length - PARALLEL_BLOCKS + 1)) yield await oldest;
  }
  for (const rest of deflating) yield await rest;
  const trailer = Buffer.alloc(8);
  trailer.writeUInt32LE(checksum, 0);
  trailer.writeUInt32LE(length % 2 ** 32, 4);
  yield Buffer.concat([FINAL_EMPTY_BLOCK, trailer]);
}
