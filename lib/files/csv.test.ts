import { expect, it } from 'vitest';
import { parseCsv } from './csv';

it.each([
  [
    'a,b\r\n"1,""5""","x\r\ny"\r\n',
    'comma',
    [
      ['a', 'b'],
      ['1,"5"', 'x\ny'],
    ],
  ],
  [
    'a;b\n1,5;2,5\n',
    'semicolon',
    [
      ['a', 'b'],
      ['1,5', '2,5'],
    ],
  ],
  [
    '1,5;2,5\n3,5;4,5\n',
    'semicolon',
    [
      ['1,5', '2,5'],
      ['3,5', '4,5'],
    ],
  ],
  [
    'a,b,c\n1,x;y,3\n',
    'comma',
    [
      ['a', 'b', 'c'],
      ['1', 'x;y', '3'],
    ],
  ],
  [
    'a\tb\r007\t\r',
    'tab',
    [
      ['a', 'b'],
      ['007', ''],
    ],
  ],
  [
    'sep=|\na,b|c\n\n|\n1,2|3\x1a',
    'pipe',
    [
      ['a,b', 'c'],
      ['1,2', '3'],
    ],
  ],
  ['name\nZoë\n', 'comma', [['name'], ['Zoë']]],
])('reads %j', (text, delimiter, rows) => {
  expect(parseCsv(text)).toEqual({ delimiter, rows, preamble: [], hasBadQuotes: false });
});

it.each(['Sales\n\na;b;c\n1;2;3\n', 'Sales;;\n;;\na;b;c\n1;2;3\n'])('sets the title of %j apart', (text) => {
  expect(parseCsv(text)).toMatchObject({
    preamble: ['Sales'],
    rows: [
      ['a', 'b', 'c'],
      ['1', '2', '3'],
    ],
  });
});

it('tells a broken quote from a row that the limit cut short', () => {
  expect(parseCsv('a,b\n1,2\n3,"4').hasBadQuotes).toBe(true);
  expect(parseCsv('a,b\n1,2\n3,"4', { isWhole: false })).toMatchObject({
    hasBadQuotes: false,
    rows: [
      ['a', 'b'],
      ['1', '2'],
    ],
  });
});
