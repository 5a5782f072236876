import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeLineEnds, openDocument, saveDocument } from './document';
import { BOM, encodeText, TEXT_ENCODINGS, type TextEncoding } from './encoding';

function edit(written: string, change: (text: string) => string, encoding: TextEncoding = 'utf-8') {
  const document = openDocument(encodeText(written, encoding)!, encoding);
  return Buffer.from(saveDocument(document, change(document.text)));
}

it('gives back the bytes of any text that was not changed', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'é', '€', '\r', '\n', '\r\n', '\0') });
  const property = fc.property(texts, fc.constantFrom(...TEXT_ENCODINGS), fc.boolean(), (text, encoding, marked) => {
    const written = (marked && encoding !== 'windows-1252' ? BOM : '') + text;
    expect(edit(written, (same) => same, encoding)).toEqual(Buffer.from(encodeText(written, encoding)!));
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

it.each([
  ['a\r\nb', 'a\nnew\nb\n', 'a\r\nnew\r\nb\r\n'],
  ['a\rb\r', 'a\nc\nb\n', 'a\rc\rb\r'],
  ['one line', 'one\nline', 'one\nline'],
  ['a\nb\r\nc\nd\n', 'a\nB\nc\nd\n', 'a\nB\r\nc\nd\n'],
  ['a\nb\r\nc\nd\r\ne\r\n', 'new\na\nc\nd\ne\n', 'new\r\na\nc\nd\r\ne\r\n'],
  ['1%\r2%\nok\n', '1%\r2%\nOK\n', '1%\r2%\nOK\n'],
])('keeps the line ends of %j', (written, typed, saved) => {
  expect(edit(written, () => typed).toString()).toBe(saved);
});

it('keeps mixed line ends when thousands of lines change', () => {
  const written = Array.from(
    { length: 3000 },
    (_, at) => `${at % 2 ? 'old' : 'same'} ${at}${at % 3 ? '\n' : '\r\n'}`,
  ).join('');
  expect(edit(written, (text) => text.replaceAll('old', 'new')).toString()).toBe(written.replaceAll('old', 'new'));
  expect(describeLineEnds(openDocument(Buffer.from(written), 'utf-8'))).toBe('Mixed line ends');
});

it('keeps the byte-order mark in front of what is typed at the start', () => {
  expect(edit(`${BOM}b`, (text) => `a${text}`, 'utf-16be').toString('hex')).toBe('feff00610062');
});

it('names the line of a character that cannot be saved, or of bytes that cannot be read', () => {
  expect(() => edit('a\r\nb', (text) => `${text}→`, 'windows-1252')).toThrow('“→” (U+2192) on line 2');
  expect(() => openDocument(Buffer.from('a\nb\n\xe9\nc', 'latin1'), 'utf-8')).toThrow(
    'Line 3 holds bytes that are not UTF-8',
  );
  expect(() => openDocument(Buffer.from('a\0b'), 'utf-16le')).toThrow('not UTF-16 LE');
});
