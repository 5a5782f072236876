import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { StowageError } from '@/lib/api/errors';
import { pathFromBytes } from '@/lib/files/path';
import { ArchiveTree } from './archive-tree';
import { fingerprintOf } from './digest';
import { checksumOf } from './header';
import type { Extent, Member } from './member';
import { readTar } from './read-tar';
import { encodeHeader, END_MARKER, padding, paxHeader } from './write-tar';

type Entry = [Member, Buffer];
const seeded = { seed: 4, numRuns: 300 };

const member = (path: string, more: Partial<Member> = {}): Member => ({
  path,
  type: 'file',
  mode: 0o644,
  uid: 0,
  gid: 0,
  mtime: '1',
  size: 0,
  link: '',
  device: [0, 0],
  xattrs: [],
  textAcl: false,
  ...more,
});

const tarOf = (entries: Entry[]) =>
  Buffer.concat([...entries.flatMap(([each, body]) => [encodeHeader(each), body, padding(body.length)]), END_MARKER]);

async function* inPieces(bytes: Buffer, length = 700) {
  for (let at = 0; at < bytes.length; at += length) yield bytes.subarray(at, at + length);
}

async function read(bytes: Buffer, pieceLength?: number) {
  const entries: Entry[] = [];
  for await (const { member: each, body } of readTar(inPieces(bytes, pieceLength))) {
    const pieces = [];
    for await (const piece of body) pieces.push(piece);
    entries.push([each, Buffer.concat(pieces)]);
  }
  return entries;
}

// Comparing buffers byte by byte is slow.
const asText = (entries: Entry[]) => entries.map(([each, body]) => [each, body.toString('hex')]);

const names = fc.uint8Array({ minLength: 1, maxLength: 300, min: 1 }).map((bytes) => `${pathFromBytes(bytes)}x`);
const files = fc
  .record({
    path: names,
    uid: fc.nat(),
    mode: fc.nat(0o7777),
    data: fc.uint8Array({ maxLength: 1500, size: 'max' }),
    xattr: fc.uint8Array(),
    hole: fc.nat(2),
  })
  .map(({ path, data, xattr, hole, ...rest }): Entry => {
    const sparse = hole > 0 && data.length > 0 && { extents: [[hole * 2 ** 33, data.length] as Extent], size: 2 ** 35 };
    const xattrs: Member['xattrs'] = [['user.a', Buffer.from(xattr).toString('latin1')]];
    return [member(path, { ...rest, xattrs, size: data.length, mtime: '-5.000000001', ...sparse }), Buffer.from(data)];
  });
const archives = fc.array(files, { minLength: 1, maxLength: 3 });

test('what is written is read back, in pieces of any length', () =>
  fc.assert(
    fc.asyncProperty(archives, fc.integer({ min: 7, max: 3000 }), async (entries, length) => {
      expect(asText(await read(tarOf(entries), length))).toEqual(asText(entries));
    }),
    { ...seeded, numRuns: 100 },
  ));

test('an archive that is cut anywhere before its end marker is refused', () =>
  fc.assert(
    fc.asyncProperty(archives, fc.nat(), async (entries, cut) => {
      const whole = tarOf(entries);
      const length = 300 + (cut % (whole.length - 512 - 300));
      await expect(read(whole.subarray(0, length))).rejects.toMatchObject({ code: 'archive_cut_short' });
    }),
    seeded,
  ));

test('damage, even under a mended checksum, gives members or a named cause, and nothing else', () =>
  fc.assert(
    fc.asyncProperty(
      archives,
      fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0179 \n=SLKgx\0')))), {
        minLength: 1,
        maxLength: 20,
      }),
      async (entries, edits) => {
        const bytes = tarOf(entries);
        for (const [at, value] of edits) bytes[at % bytes.length] = value;
        for (let at = 0; at < bytes.length; at += 512) {
          const block = bytes.subarray(at, at + 512);
          if (block.includes('ustar')) block.write(`${checksumOf(block).toString(8).padStart(6, '0')}\0`, 148);
        }
        const outcome = await read(bytes).catch((error: unknown) => error);
        if (outcome instanceof Error)
          return void expect([outcome instanceof StowageError, (outcome as StowageError).status]).toEqual([true, 422]);
        // Whatever is accepted must mean the same once written afresh, for that is what tar gets.
        expect(asText(await read(tarOf(outcome as Entry[])))).toEqual(asText(outcome as Entry[]));
      },
    ),
    { ...seeded, numRuns: 600 },
  ));

test('members after an end marker, which tar would drop, are refused', async () => {
  const one = tarOf([[member('a'), Buffer.alloc(0)]]);
  await expect(read(Buffer.concat([one, one]))).rejects.toThrow('more data follows the end marker');
  await expect(read(END_MARKER)).rejects.toThrow('is empty');
  await expect(read(Buffer.concat([paxHeader('x', [['path', 'x'.repeat(9e6)]]), one]), 1e6)).rejects.toThrow(
    'over 8 MiB',
  );
});

test('a hole and stored zeros have the same fingerprint, and moved data has another', async () => {
  const data = Buffer.alloc(512, 7);
  const at = async (offset: number) =>
    (await fingerprintOf(member('a', { size: 300_000, extents: [[offset, 512]] }), inPieces(data))).content;
  const dense = Buffer.alloc(300_000);
  data.copy(dense, 65_500);
  expect((await fingerprintOf(member('a', { size: dense.length }), inPieces(dense))).content).toBe(await at(65_500));
  expect(await at(65_500 + 65_536)).not.toBe(await at(65_500));
});

describe('ArchiveTree', () => {
  const symlink = member('link', { type: 'symlink', link: '/etc' });
  test.each([
    [[member('a/../../b')], 'climbs out'],
    [[member('d/'.repeat(1000) + 'file')], 'more than 1000 deep'],
    [[member('a', { type: 'hardlink', link: '../b' })], 'hard link to a file outside'],
    [[symlink, member('./link/deep/passwd')], 'through the symlink /link'],
    [[symlink, member('link/', { type: 'directory' })], 'through the symlink /link'],
    [[symlink, member('a', { type: 'hardlink', link: 'link/passwd' })], 'through the symlink /link'],
    [[symlink, member('twin', { type: 'hardlink', link: 'link' }), member('twin/passwd')], 'through the symlink /twin'],
    [[member('link/a'), symlink], 'both a folder and a file'],
    [[member('.', { type: 'symlink', link: '/' })], 'both a folder and a file'],
  ])('refuses case %#', (members, cause) => {
    const tree = new ArchiveTree();
    expect(() => members.forEach((each) => tree.add(each))).toThrow(cause);
  });
});
