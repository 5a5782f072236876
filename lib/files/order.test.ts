import { expect, test } from 'vitest';
import { fromCursor, rankComparer, rankOf, toCursor } from './order';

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
