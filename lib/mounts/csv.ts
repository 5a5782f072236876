import Papa from 'papaparse';
import type { MountRecord } from './records';

// The snippets are left out: a spreadsheet takes `-v …` for a formula, and with a guard in front it would not run.
const COLUMNS: (keyof MountRecord)[] = [
  ...(['container', 'state', 'project', 'type', 'kind', 'source', 'subpath', 'destination', 'readOnly'] as const),
  ...(['propagation', 'selinuxLabel', 'tmpfsBytes', 'tmpfsOptions', 'volumesFrom', 'hostPath'] as const),
  ...(['afterRestart', 'afterRemove', 'afterComposeDown'] as const),
];

// Where semicolons separate cells, a spreadsheet also starts one after each of those.
const FORMULA_START = /(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

const asText = (value: unknown): unknown => (typeof value === 'string' ? value.replace(FORMULA_START, "$1'") : value);

/** With a byte-order mark, without which Excel misreads UTF-8. */
export function mountsCsv(records: MountRecord[]): string {
  const rows = records.map((record) => COLUMNS.map((column) => asText(record[column])));
  return `\ufeff${Papa.unparse([COLUMNS, ...rows])}\r\n`;
}
