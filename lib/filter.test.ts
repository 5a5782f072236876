import { expect, test } from 'vitest';
import { matchesLabel, matchesText } from './filter';

test('text needs every word, in any field and case', () => {
  expect(matchesText(' SHOP  data ', ['shop_db', null, '/var/Data'])).toBe(true);
  expect(matchesText('shop cache', ['shop_db', '/var/data'])).toBe(false);
  expect(matchesText('.*', ['shop_db'])).toBe(false);
});

test.each([
  ['', true],
  ['tier', true],
  ['tier=db', true],
  ['tier=d', false],
  ['tier=', false],
  ['empty=', true],
  ['dsn=a=b', true],
  ['constructor', false],
])('the label filter %j gives %s', (query, matches) => {
  expect(matchesLabel(query, { tier: 'db', empty: '', dsn: 'a=b' })).toBe(matches);
});
