import { StowageError } from '../api/errors';

/** What places an entry in a listing. `value` is its size or time, and 0 when sorting by name. */
export interface Rank {
  isFolder: boolean;
  value: number;
  key: string;
  name: string;
}

// Prefixing each number with its length makes plain string order put file2 before file10.
const naturalKey = (name: string): string =>
  name.toLowerCase().replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);

export const rankOf = (name: string, isFolder: boolean, value: number): Rank => ({
  isFolder,
  value,
  key: naturalKey(name),
  name,
});

const compareText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

export function rankComparer(order: 'asc' | 'desc'): (a: Rank, b: Rank) => number {
  const direction = order === 'asc' ? 1 : -1;
  return (a, b) =>
    Number(b.isFolder) - Number(a.isFolder) ||
    direction * (a.value - b.value || compareText(a.key, b.key) || compareText(a.name, b.name));
}

/** The first `count` in order. It never sorts more than twice as many, so its time grows only as the list does. */
export function firstRanks(ranks: Rank[], count: number, compare: (a: Rank, b: Rank) => number): Rank[] {
  const first: Rank[] = [];
  let bound: Rank | undefined;
  for (const rank of ranks) {
    if ((bound && compare(rank, bound) > 0) || first.push(rank) < 2 * count) continue;
    first.sort(compare).length = count;
    bound = first.at(-1);
  }
  return first.sort(compare).slice(0, count);
}

/** A cursor names the last entry shown, not a position, so entries that come and go shift no page. */
export const toCursor = ({ isFolder, value, name }: Rank): string => `${isFolder ? 'd' : 'f'}${value}/${name}`;

export function fromCursor(cursor: string): Rank {
  const [, type, value, name] = /^([df])([-+.\de]+)\/(.+)$/s.exec(cursor) ?? [];
  if (name !== undefined && Number.isFinite(Number(value))) return rankOf(name, type === 'd', Number(value));
  throw new StowageError(
    400,
    'bad_cursor',
    'The cursor is not one that a listing returned.',
    'Start again without it.',
  );
}
