import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { codeOf } from '@/lib/api/errors';
import { cutShort, damaged } from '../../tar/member';

const CHUNK_BYTES = 256 * 1024;

export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  const inflater = createGunzip({ chunkSize: CHUNK_BYTES });
  // A failure of either side reaches the reader below.
  pipeline(chunks, inflater).catch(() => undefined);
  try {
    yield* inflater as AsyncIterable<Buffer>;
  } catch (error) {
    if (codeOf(error) === 'Z_BUF_ERROR') throw cutShort('its gzip stream has no end');
    throw codeOf(error)?.startsWith('Z_') ? damaged('its gzip stream is corrupt') : error;
  }
}
