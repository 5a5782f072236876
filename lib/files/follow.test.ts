import { expect, it } from 'vitest';
import { appendFollowed, MOST_FOLLOWED_CHARACTERS } from './follow';

it('joins a line end that came in two pieces, and gives a note its own line', () => {
  expect(appendFollowed('a\r', { type: 'text', text: '\nb\r\n' })).toBe('a\nb\n');
  expect(appendFollowed('half', { type: 'truncated' })).toBe('half\n――― the file was truncated ―――\n');
});

it('drops the oldest lines, whole, once there are too many', () => {
  const shown = appendFollowed('older\n'.repeat(200_000), { type: 'text', text: 'new\n' });
  expect(shown.length).toBeLessThan(MOST_FOLLOWED_CHARACTERS);
  expect([shown.slice(0, 6), shown.slice(-4)]).toEqual(['older\n', 'new\n']);
});
