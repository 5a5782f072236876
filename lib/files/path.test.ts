import fc from 'fast-check';
import { expect, test } from 'vitest';
import { displayPath, isWithin, parentPath, pathFromBytes, pathToBytes } from './path';

const seeded = { seed: 2026, numRuns: 500 };
const trickyBytes = fc.array(
  fc.constantFrom(0x61, 0xe9, 0xc3, 0xa9, 0xee, 0xbe, 0x80, 0xef, 0xbf, 0xbd, 0xbb, 0xf0, 0xed, 0xa0),
);

test('any bytes come back from their text, also through a URL', () => {
  const bytes = fc.oneof(
    fc.uint8Array(),
    trickyBytes.map((list) => Uint8Array.from(list)),
  );
  fc.assert(
    fc.property(bytes, (name) => {
      expect(pathToBytes(decodeURIComponent(encodeURIComponent(pathFromBytes(name))))).toEqual(name);
    }),
    seeded,
  );
});

test.each(['100%25#?&+', 'back\\slash', 'a\nb', 'cafe\u0301', '日本語', '\ufeffbom', '\ufffd', '😀'])(
  '%j is spelled as typed',
  (name) => {
    expect(pathFromBytes(new TextEncoder().encode(name))).toBe(name);
  },
);

test('a byte that is not UTF-8 shows as a replacement character', () => {
  expect(displayPath(pathFromBytes(Uint8Array.of(0x61, 0xe9)))).toBe('a\ufffd');
});

test('a folder holds what is below it, not what shares its prefix', () => {
  expect([
    isWithin('/srv/a', '/srv'),
    isWithin('/srv', '/srv'),
    isWithin('/srv', '/'),
    isWithin('/srv2', '/srv'),
  ]).toEqual([true, true, true, false]);
  expect([parentPath('/a/b'), parentPath('/a'), parentPath('/')]).toEqual(['/a', '/', '/']);
});
