import { expect, test } from 'vitest';
import { formatAgo } from './time';

test.each([
  ['2026-03-09T11:59:30Z', 'just now'],
  ['2026-03-09T12:00:30Z', 'just now'],
  ['2026-03-09T11:55:00Z', '5 min ago'],
  ['2026-03-09T12:00:00+01:00', '1 hour ago'],
  ['2026-03-06T11:00:00Z', '3 days ago'],
  ['2001-09-09T01:46:40Z', '24 years ago'],
  ['2026-03-11T12:00:00Z', 'in 2 days'],
  ['never', 'unknown'],
])('%s is %s', (time, text) => {
  expect(formatAgo(time, Date.parse('2026-03-09T12:00:00Z'))).toBe(text);
});
