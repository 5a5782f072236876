import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Compression } from '@/lib/archive/formats';
import { DECODERS, detectCompression, zstd } from '.';
import { parallelGzip } from '../../tar/parallel-gzip';

const noise = (length: number) => createHash('shake128', { outputLength: length }).digest();

async function* inPieces(bytes: Buffer, length = 50_000) {
  for (let at = 0; at < bytes.length; at += length) yield bytes.subarray(at, at + length);
}

const python = (module: string) => async (input: Buffer) =>
  execFileSync(
    'python3',
    ['-c', `import sys,${module}; sys.stdout.buffer.write(${module}.compress(sys.stdin.buffer.read()))`],
    { input, maxBuffer: 1e8 },
  );

const COMPRESSORS: [Compression, (bytes: Buffer) => Promise<Buffer>][] = [
  ['gzip', (bytes) => buffer(parallelGzip(inPieces(bytes)))],
  ['zstd', (bytes) => buffer(zstd(inPieces(bytes)))],
  ['bzip2', python('bz2')],
  ['xz', python('lzma')],
];

describe.each(COMPRESSORS)('%s', (compression, compress) => {
  const decode = (bytes: Buffer) => buffer(DECODERS[compression](inPieces(bytes)));

  test('is detected and decoded, over several blocks', async () => {
    const data = Buffer.concat([noise(1_000_000), Buffer.alloc(3_000_000), noise(1000)]);
    const packed = await compress(data);
    expect(detectCompression(packed.subarray(0, 512))).toBe(compression);
    expect((await decode(packed)).equals(data)).toBe(true);
  });

  test('a cut is reported as one, and a flipped bit never gives other data', async () => {
    const data = Buffer.from(noise(1500).toString('hex'));
    const packed = await compress(data);
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 10, max: packed.length - 1 }), fc.nat(7), async (at, bit) => {
        await expect(decode(packed.subarray(0, at))).rejects.toMatchObject({ code: 'archive_cut_short' });
        const flipped = Buffer.from(packed);
        flipped[at]! ^= 1 << bit;
        const outcome = await decode(flipped).catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toMatchObject({ status: 422 });
        else expect(outcome.equals(data)).toBe(true);
      }),
      { seed: 4, numRuns: 60 },
    );
  });

  // The xz decoder stops after one stream, and the tar in it is then found to be cut short.
  if (compression === 'xz') return;
  test('streams that were joined are read to the end', async () => {
    const joined = Buffer.concat([await compress(Buffer.from('one ')), await compress(Buffer.from('two'))]);
    expect(String(await decode(joined))).toBe('one two');
  });
});

test.each([
  ['504b0304', 'a zip file'],
  [Buffer.from('Salted__').toString('hex'), 'encrypted with OpenSSL'],
  ['8c0d04090302', 'encrypted with GPG'],
  ['85018c03aabb', 'encrypted with GPG'],
])('%s is named', (hex, cause) => {
  expect(() => detectCompression(Buffer.from(hex, 'hex'))).toThrow(cause);
});
