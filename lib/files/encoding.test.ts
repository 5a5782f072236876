import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BOM, decodeText, detectEncoding, encodeText, findUnencodable, streamDecoder } from './encoding';

const UNICODE = ['utf-8', 'utf-16le', 'utf-16be'] as const;
const latin1 = (text: string) => Buffer.from(text, 'latin1');

describe('detectEncoding', () => {
  const texts = ['port=80\r\n', 'Grüße, 5 €\n', 'Привет, мир\n', '設定ファイルを読み込みました\n', 'ok 😀\n'];
  it.each(UNICODE.flatMap((encoding) => texts.map((text) => [encoding, text] as const)))('%s: %j', (encoding, text) => {
    expect(detectEncoding(encodeText(text, encoding)!, true)).toBe(encoding);
    expect(detectEncoding(encodeText(BOM + text, encoding)!, true)).toBe(encoding);
  });

  it('tells a last byte of Windows-1252 from UTF-8 that the sample cut short', () => {
    expect(detectEncoding(latin1('caf\xe9'), true)).toBe('windows-1252');
    expect(detectEncoding(Buffer.from('caf€').subarray(0, 4))).toBe('utf-8');
  });

  it('keeps to UTF-8 despite one damaged byte, or a replacement character that was written', () => {
    expect(detectEncoding(Buffer.concat([Buffer.from('Grüße '), latin1('\xff\n')]), true)).toBe('utf-8');
    expect(detectEncoding(Buffer.from('lost \ufffd\n'), true)).toBe('utf-8');
  });

  it.each([
    ['zeros', Buffer.alloc(64)],
    ['gzip', gzipSync('hello '.repeat(50))],
    ['words between NULs', latin1('PATH=/bin\0HOME=/root\0TERM=xterm\0')],
    ['UTF-32', latin1('\xff\xfe\0\0a\0\0\0')],
  ])('takes %s for binary', (_, bytes) => expect(detectEncoding(bytes, true)).toBeNull());
});

describe('decoding and encoding', () => {
  it('reads the bytes in which Windows-1252 differs from Latin-1', () => {
    expect(decodeText(latin1('\x80 \x93a\x94 \x96 \x9f\xe9'), 'windows-1252')).toBe('€ “a” – Ÿé');
  });

  it('gives back every byte of Windows-1252', () => {
    const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    expect(encodeText(decodeText(bytes, 'windows-1252'), 'windows-1252')).toEqual(bytes);
  });

  it('gives back any text, wherever its bytes are cut', () => {
    const property = fc.property(
      fc.string({ unit: 'binary' }),
      fc.constantFrom(...UNICODE),
      fc.nat(30),
      (text, encoding, cut) => {
        const bytes = encodeText(BOM + text, encoding)!;
        const decode = streamDecoder(encoding);
        expect(decodeText(bytes, encoding)).toBe(BOM + text);
        expect(decode(bytes.subarray(0, cut)) + decode(bytes.subarray(cut)) + decode()).toBe(text);
      },
    );
    fc.assert(property, { seed: 5 });
  });

  it('names what an encoding cannot hold', () => {
    expect(findUnencodable('5 € 😀', 'windows-1252')).toEqual({ index: 4, character: '😀' });
    expect(encodeText('\x80', 'windows-1252')).toBeNull();
    expect(encodeText('\ud800', 'utf-8')).toBeNull();
  });
});
