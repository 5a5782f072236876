import { expect, test } from 'vitest';
import { tokenFrom } from './sign-in';

test.each([
  ['http://localhost:4747/#token=abc-123', 'abc-123'],
  ['#token=a%2Fb+c=', 'a/b+c='],
  ['  abc-123\n', 'abc-123'],
  ['#token=', null],
  ['caf\u00e9\u2026', null],
])('%j holds the token %j', (text, token) => {
  expect(tokenFrom(text)).toBe(token);
});
