import fc from 'fast-check';
import { expect, test } from 'vitest';
import { detectEncoding, type TextEncoding } from './encoding';
import { hexRows } from './hex';
import { formatMode } from './mode';
import { decodeWindow, encodingOfWindow, HEAD_BYTES, imageType, WINDOW_OVERLAP } from './preview';

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['plain text', Buffer.from('Zoë\r\n'), 'utf-8'],
  ['a coloured log', Buffer.from('\x1b[31merror\x1b[0m\n'), 'utf-8'],
  ['a head that ends inside a character', Buffer.from('日'.repeat(HEAD_BYTES)).subarray(0, HEAD_BYTES), 'utf-8'],
  ['a short file that ends in a Latin-1 letter', Buffer.from('Zoë', 'latin1'), 'windows-1252'],
  ['little-endian UTF-16', utf16('Zoë'), 'utf-16le'],
  ['big-endian UTF-16', utf16('Zoë').swap16(), 'utf-16be'],
  ['text with a NUL', Buffer.from('SQLite format 3\0'), null],
  ['control bytes', Buffer.from([1, 2, 3, 65]), null],
])('detects %s', (_, head, encoding) => {
  expect(detectEncoding(head, head.length < HEAD_BYTES)).toBe(encoding);
});

test("a file's windows add up to its text, wherever they cut it", () => {
  const encoders: [TextEncoding, (text: string) => Buffer][] = [
    ['utf-8', (text) => Buffer.from(`\ufeff${text}`)],
    ['utf-16le', utf16],
    ['utf-16be', (text) => utf16(text).swap16()],
  ];
  const property = fc.property(
    fc.string({ unit: 'binary' }),
    fc.constantFrom(4, 6, 16),
    fc.constantFrom(...encoders),
    (text, length, [encoding, encode]) => {
      const bytes = encode(text);
      let whole = '';
      for (let offset = 0; offset < bytes.length; offset += length) {
        whole += decodeWindow(bytes.subarray(offset, offset + length + WINDOW_OVERLAP), { offset, length }, encoding);
      }
      expect(whole).toBe(text);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('knows an image by its signature first, and then by its name', () => {
  expect(imageType('9f86d081', Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'))).toBe('image/png');
  expect(imageType('wrong.png', Buffer.from([0xff, 0xd8, 0xff]))).toBe('image/jpeg');
  expect(imageType('LOGO.SVG')).toBe('image/svg+xml');
  expect(['png', 'page.html', 'a.constructor'].map((name) => imageType(name))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test('writes hex rows as hexdump does, also past 4 GiB', () => {
  expect(hexRows(Buffer.from('\0\x7f\xffabcdefghijklmn', 'latin1'), 2 ** 32, 16)).toEqual([
    { offset: '100000000', hex: '00 7f ff 61 62 63 64 65  66 67 68 69 6a 6b 6c 6d', text: '...abcdefghijklm' },
    { offset: '100000010', hex: '6e', text: 'n' },
  ]);
});

test('writes modes as ls does', () => {
  expect(formatMode({ type: 'file', mode: 0o4755 })).toBe('-rwsr-xr-x');
  expect(formatMode({ type: 'directory', mode: 0o2700 })).toBe('drwx--S---');
  expect(formatMode({ type: 'directory', mode: 0o1777 })).toBe('drwxrwxrwt');
  expect(formatMode({ type: 'other', special: 'fifo', mode: 0o640 })).toBe('prw-r-----');
});

test('a window shows Windows-1252 that an ASCII head does not, but a cut character is still UTF-8', () => {
  const head = Buffer.alloc(HEAD_BYTES, 'a');
  expect(encodingOfWindow(head, 9000, Buffer.from('caf\xe9 noir', 'latin1'), 8000)).toBe('windows-1252');
  expect(encodingOfWindow(head, 9000, Buffer.from('€ and €').subarray(1, -1), 8000)).toBe('utf-8');
});
