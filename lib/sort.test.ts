import { expect, test } from 'vitest';
import { sortBy } from './sort';

test('unknown values come last in both orders, and zero is not unknown', () => {
  expect(sortBy([null, 5, 0, 20], (size) => size, 'asc')).toEqual([0, 5, 20, null]);
  expect(sortBy([null, 5, 0, 20], (size) => size, 'desc')).toEqual([20, 5, 0, null]);
});

test('numbers in names sort by value', () => {
  expect(sortBy(['web-10', 'Web-2', 'api'], (name) => name, 'asc')).toEqual(['api', 'Web-2', 'web-10']);
});
