import Papa from 'papaparse';
import { withLineFeeds } from './lines';

const DELIMITERS = { comma: ',', semicolon: ';', tab: '\t', pipe: '|' };
export type DelimiterName = keyof typeof DELIMITERS;
export const DELIMITER_NAMES = Object.keys(DELIMITERS) as DelimiterName[];

const SAMPLE_ROWS = 100;
const SAMPLE_CHARACTERS = 64 * 1024;

export interface CsvTable {
  delimiter: DelimiterName;
  /** Lines above the table, such as a report's title. */
  preamble: string[];
  /** Cells are text as written: nothing is taken for a number or a date. */
  rows: string[][];
  /** Whether a quote is misplaced or never closed, so that cells may have run together. */
  hasBadQuotes: boolean;
}

const parse = (text: string, name: DelimiterName, preview = 0): Papa.ParseResult<string[]> =>
  Papa.parse<string[]>(text, { delimiter: DELIMITERS[name], newline: '\n', skipEmptyLines: 'greedy', preview });

/** The commonest number of cells above one, and how many rows have it. */
function usualWidth(rows: string[][]): { width: number; count: number } {
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width = 1, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  return { width, count };
}

// Papa's own guess needs two cells a row on average, so a title line or decimal commas mislead it.
function guessDelimiter(text: string): DelimiterName {
  const scores = DELIMITER_NAMES.map((name) => {
    const { data, errors } = parse(text.slice(0, SAMPLE_CHARACTERS), name, SAMPLE_ROWS);
    const { width, count } = usualWidth(data);
    return { name, width, count: count - errors.length };
  });
  // Commas also occur inside values, so in a draw the rarer character is the delimiter.
  const isComma = (name: string): number => Number(name === 'comma');
  const [best] = scores.sort((a, b) => b.count - a.count || isComma(a.name) - isComma(b.name) || b.width - a.width);
  return best && best.count > 0 ? best.name : 'comma';
}

const filled = (row: string[]): string[] => row.filter((cell) => cell.trim() !== '');

/** A spreadsheet pads its title to the table's width; a header with one name would look the same in two columns. */
function titleLength(rows: string[][]): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const { width, count } = usualWidth(sample);
  if (count < 2) return 0;
  const isTitle = (row: string[]): boolean =>
    filled(row).length === 1 && (row.length === 1 || (width > 2 && row[0] !== ''));
  const length = sample.findIndex((row) => !isTitle(row));
  return length > 0 && length < count ? length : 0;
}

/** Say `isWhole: false` for the start of a file: its last row is then dropped, as it may be cut short. */
export function parseCsv(
  source: string,
  { chosen, isWhole = true }: { chosen?: DelimiterName; isWhole?: boolean } = {},
): CsvTable {
  // Excel's way to declare the delimiter, and DOS's end-of-file mark.
  const [declaration = '', declared] = /^"?sep=(.)"?[,;\t]*\n/i.exec(withLineFeeds(source)) ?? [];
  const text = withLineFeeds(source).slice(declaration.length, source.endsWith('\x1a') ? -1 : undefined);
  const delimiter = chosen ?? DELIMITER_NAMES.find((name) => DELIMITERS[name] === declared) ?? guessDelimiter(text);
  const { data, errors } = parse(text, delimiter);
  const rows = isWhole ? data : data.slice(0, -1);
  const title = rows.splice(0, titleLength(rows));
  return {
    delimiter,
    preamble: title.map((row) => filled(row).join(' ')),
    rows,
    hasBadQuotes: errors.some(({ code }) => isWhole || code !== 'MissingQuotes'),
  };
}
