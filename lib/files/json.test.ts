import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatJson, looksLikeJson } from './json';

it('indents as JSON.stringify does', () => {
  const property = fc.property(fc.jsonValue(), (value) => {
    for (const indent of [0, '\t'])
      expect(formatJson(JSON.stringify(value, null, indent)).text).toBe(JSON.stringify(value, null, 2));
  });
  fc.assert(property, { seed: 5 });
});

it('leaves numbers, escapes, and the order and number of keys as written', () => {
  expect(formatJson('{"2":12345678901234567890,"1":1.0,"1":"\\u00e9\\\\","e":[ ]}').text).toBe(
    '{\n  "2": 12345678901234567890,\n  "1": 1.0,\n  "1": "\\u00e9\\\\",\n  "e": []\n}',
  );
});

it('formats a value on each line, and says why it cannot format other text', () => {
  expect(formatJson('[1]\n\n[2]\n').text).toBe('[\n  1\n]\n[\n  2\n]');
  expect(formatJson('{\n"a": 1,\n}').problem).toMatch(/not valid JSON.* on line 3/);
  expect(formatJson('['.repeat(100_000) + ']'.repeat(100_000)).problem).toMatch(/too deeply/);
});

it('knows JSON by its name, or without an extension by its start', () => {
  expect([
    looksLikeJson('a.JSON', ''),
    looksLikeJson('.eslintrc', '{ "a"'),
    looksLikeJson('conf', '[section]'),
  ]).toEqual([true, true, false]);
});
