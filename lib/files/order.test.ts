import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstRanks, fromCursor, rankComparer, rankOf, toCursor } from './order';

const sorted = (names: string[], order: 'asc' | 'desc') =>
  names
    .map((name) => rankOf(name, name.startsWith('dir'), 0))
    .sort(rankComparer(order))
    .map(({ name }) => name);

test('names sort as people count, ignoring case, with folders first either way', () => {
  const names = ['log10', 'Log9', 'dir-b', 'apple', 'log09', 'dir-a'];
  expect(sorted(names, 'asc')).toEqual(['dir-a', 'dir-b', 'apple', 'Log9', 'log09', 'log10']);
  expect(sorted(names, 'desc')).toEqual(['dir-b', 'dir-a', 'log10', 'log09', 'Log9', 'apple']);
});

test('a cursor gives back the place that it was made from', () => {
  const rank = rankOf('a\nb', false, -1234.5678);
  expect(fromCursor(toCursor(rank))).toEqual(rank);
  expect(() => fromCursor('nonsense')).toThrow('not one that a listing returned');
});

test('the first ranks are those that a full sort puts first', () => {
  const entries = fc.uniqueArray(fc.tuple(fc.string(), fc.boolean(), fc.nat(3)), {
    selector: ([name]) => name,
    maxLength: 60,
    size: 'max',
  });
  fc.assert(
    fc.property(entries, fc.integer({ min: 1, max: 12 }), fc.constantFrom('asc', 'desc'), (listed, count, order) => {
      const [ranks, compare] = [listed.map((entry) => rankOf(...entry)), rankComparer(order)];
      expect(firstRanks(ranks, count, compare)).toEqual(ranks.toSorted(compare).slice(0, count));
    }),
    { seed: 1 },
  );
});
