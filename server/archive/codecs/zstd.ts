import { Zstd } from '@hpcc-js/wasm-zstd';
import xxhash from 'xxhash-wasm';
import { ZSTDDecoder } from 'zstddec/stream';
import { inBlocks } from '../../tar/blocks';
import { badArchive, cutShort, damaged } from '../../tar/member';

const FRAME_BYTES = 2 * 1024 * 1024;
const LEVEL = 3;
const HAS_CHECKSUM = 0b100;

/** A frame for each block, as pzstd writes. The library leaves out the checksum, without which damage goes unseen. */
export async function* zstd(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  const [encoder, hasher] = await Promise.all([Zstd.load(), xxhash()]);
  for await (const block of inBlocks(chunks, FRAME_BYTES)) {
    const frame = Buffer.concat([encoder.compress(block, LEVEL), Buffer.alloc(4)]);
    frame.writeUInt8(frame.readUInt8(4) | HAS_CHECKSUM, 4);
    frame.writeUInt32LE(Number(BigInt.asUintN(32, hasher.h64Raw(block))), frame.length - 4);
    yield frame;
  }
}

interface LibZstd {
  memory: WebAssembly.Memory;
  malloc(bytes: number): number;
  free(pointer: number): void;
  ZSTD_createDCtx(): number;
  ZSTD_freeDCtx(context: number): void;
  ZSTD_decompressStream(context: number, output: number, input: number): number;
}

const BUFFER_BYTES = 256 * 1024;
const STRUCT_BYTES = 12;
const WINDOW_TOO_LARGE = -16;

let library: Promise<LibZstd> | undefined;

/** The package's own loop takes no asynchronous input and ignores errors, so we call its libzstd directly. */
async function loadLibrary(): Promise<LibZstd> {
  const decoder = new ZSTDDecoder();
  const adopt = decoder._init.bind(decoder);
  let exports: unknown;
  decoder._init = (loaded) => {
    adopt(loaded);
    exports = loaded.instance.exports;
  };
  await decoder.init();
  return exports as LibZstd;
}

const failure = (code: number): Error =>
  code === WINDOW_TOO_LARGE
    ? badArchive(
        'archive_unsupported',
        'The archive needs a zstd window of over 128 MiB.',
        'Unpack it with `zstd -d --long=31` first.',
      )
    : damaged('its zstd stream is corrupt');

export async function* unzstd(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const lib = await (library ??= loadLibrary());
  const context = lib.ZSTD_createDCtx();
  // Two structs of {pointer, size, position}, then the buffers that they point to.
  const input = lib.malloc(2 * (STRUCT_BYTES + BUFFER_BYTES));
  const output = input + STRUCT_BYTES;
  const inBytes = output + STRUCT_BYTES;
  const outBytes = inBytes + BUFFER_BYTES;
  // Memory moves as it grows, so no view of it is kept.
  const struct = (at: number): Uint32Array => new Uint32Array(lib.memory.buffer, at, 3);
  let expected = 0;
  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += BUFFER_BYTES) {
        const piece = chunk.subarray(at, at + BUFFER_BYTES);
        new Uint8Array(lib.memory.buffer).set(piece, inBytes);
        struct(input).set([inBytes, piece.length, 0]);
        // libzstd keeps back a frame's last byte of input until all of its output is taken.
        while (struct(input)[2] !== piece.length) {
          struct(output).set([outBytes, BUFFER_BYTES, 0]);
          expected = lib.ZSTD_decompressStream(context, output, input);
          if (expected < 0) throw failure(expected);
          yield new Uint8Array(lib.memory.buffer, outBytes, struct(output)[2]).slice();
        }
      }
    }
    if (expected !== 0) throw cutShort('its zstd stream has no end');
  } finally {
    lib.ZSTD_freeDCtx(context);
    lib.free(input);
  }
}
