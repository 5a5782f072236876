import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineScanner, toNeedle } from './line-scanner';

function scan(text, needle, pieceLength = text.length) {
  const [scanner, matches] = [new LineScanner(toNeedle(needle, false)), []];
  for (let at = 0; at < text.length; at += pieceLength) {
    scanner.scan(text.slice(at, at + pieceLength), at + pieceLength >= text.length, (match) => matches.push(match) > 0);
  }
  return matches;
}

test('finds the same lines and excerpts wherever the pieces are cut', () => {
  const texts = fc.array(fc.constantFrom('a', 'b', 'ab', '\n', '\r\n', '😀', 'x'.repeat(150)), { size: 'medium' });
  const agrees = fc.property(texts, fc.integer({ min: 1, max: 700 }), (parts, pieceLength) => {
    const text = parts.join('');
    const matches = scan(text, 'ab', pieceLength);
    const lines = text.split('\n').flatMap((line, index) => (line.includes('ab') ? [index + 1] : []));
    expect(matches.map(({ line }) => line)).toEqual(lines);
    expect(matches).toEqual(scan(text, 'ab'));
    for (const { text: excerpt, match } of matches) {
      expect(excerpt.slice(...match)).toBe('ab');
      expect(excerpt).not.toMatch(/[\r\n\p{Surrogate}]/u);
    }
  });
  fc.assert(agrees, { seed: 5, numRuns: 500 });
});

test('shows a long line around its match', () => {
  expect(scan(`${'x'.repeat(999)}hit${'y'.repeat(999)}`, 'hit')).toEqual([
    { line: 1, text: `…${'x'.repeat(60)}hit${'y'.repeat(200)}…`, match: [61, 64] },
  ]);
});
