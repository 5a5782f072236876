export interface Sort<Key extends string = string> {
  key: Key;
  order: 'asc' | 'desc';
}

const collator = new Intl.Collator('en', { numeric: true });

/** A stable sort in which unknown values come last in both orders. */
export function sortBy<Row>(
  rows: readonly Row[],
  valueOf: (row: Row) => string | number | null,
  order: Sort['order'],
): Row[] {
  const sign = order === 'asc' ? 1 : -1;
  return rows
    .map((row) => ({ row, value: valueOf(row) }))
    .sort(({ value: a }, { value: b }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b)));
    })
    .map(({ row }) => row);
}
