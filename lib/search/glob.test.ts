import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expandBraces } from './braces';
import { compileGlob, looseGlob } from './glob';

test.each([
  ['*.log', '/a/b.log', true],
  ['*.log', '/a.log/b', false],
  ['*.log', '/B.LOG', false],
  ['*', '/.hidden', true],
  ['a?c', '/a😀c', true],
  ['a*c', '/a\nc', true],
  ['[a-c]x', '/bx', true],
  ['[!a-c]x', '/bx', false],
  ['[]]', '/]', true],
  ['[a-]', '/-', true],
  ['a[b', '/a[b', true],
  ['\\*', '/*', true],
  ['\\*', '/a', false],
  ['*.{yml,yaml}', '/c.yaml', true],
  ['{a,{b,c}d}', '/cd', true],
  ['{a}', '/{a}', true],
  ['conf/*.ini', '/x/conf/a.ini', true],
  ['/conf/*.ini', '/x/conf/a.ini', false],
  ['conf/*.ini', '/conf/d/a.ini', false],
  ['conf/**/*.ini', '/conf/a.ini', true],
  ['conf/**/*.ini', '/conf/d/e/a.ini', true],
  ['café', '/cafe\u0301', true],
  [`${'*a'.repeat(100)}b`, `/${'a'.repeat(255)}`, false],
  [`${'**/a/'.repeat(50)}b`, '/a'.repeat(500), false],
])('%j against %j is %s', (pattern, path, expected) => {
  expect(compileGlob(pattern, false)(path)).toBe(expected);
});

test('agrees with a regular expression on short patterns', () => {
  const word = (letters) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 7 });
  const agrees = fc.property(word('ab*?'), word('abA'), (pattern, name) => {
    const reference = new RegExp(`^${pattern.replaceAll('?', '.').replaceAll('*', '.*')}$`, 'i');
    expect(compileGlob(pattern, true)(`/${name}`)).toBe(reference.test(name));
  });
  fc.assert(agrees, { seed: 5, numRuns: 2000 });
});

test('braces expand up to the cap', () => {
  expect(expandBraces('{a,b}'.repeat(6))).toHaveLength(64);
  expect(expandBraces('{a,b}'.repeat(50))).toBeNull();
});

test('a plain word in the search box is part of a name', () => {
  expect(['nginx', '*.log', ''].map(looseGlob)).toEqual(['*nginx*', '*.log', '']);
});
