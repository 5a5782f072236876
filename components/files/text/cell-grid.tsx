import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, type ReactNode } from 'react';
import { printable } from '@/lib/format';

export const MOST_COLUMNS = 200;
const ROW_HEIGHT = 28;
const MEASURED_ROWS = 200;
const LONGEST_CELL = 1000;
const CELL = 'truncate px-3 shadow-[inset_-1px_-1px_var(--color-line)]';

/** Draws only the rows in view, so the columns get their widths from the first rows. */
export function CellGrid({ header, rows, width }: { header?: string[]; rows: string[][]; width: number }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const items = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 20,
  }).getVirtualItems();
  const first = items[0]?.index ?? 0;
  const sample = [header ?? [], ...rows.slice(0, MEASURED_ROWS)];
  const characters = Array.from(
    { length: width },
    (_, column) => Math.min(48, Math.max(6, ...sample.map((row) => row[column]?.length ?? 0))) + 4,
  );
  const numberCharacters = String(rows.length).length + 4;
  const total = characters.reduce((sum, count) => sum + count, numberCharacters);
  const cellText = (row: string[] | undefined, column: number): string => (row?.[column] ?? '').slice(0, LONGEST_CELL);
  return (
    <div
      ref={scroller}
      tabIndex={0}
      role="group"
      aria-label="Table"
      className="max-h-[max(20rem,100dvh-21rem)] overflow-auto font-mono text-xs [overflow-anchor:none]"
    >
      <table
        aria-label="File contents"
        aria-rowcount={rows.length + 1}
        className="table-fixed"
        style={{ width: `${total}ch` }}
      >
        <thead className="sticky top-0 bg-surface text-left">
          <tr style={{ height: ROW_HEIGHT }}>
            <th
              scope="col"
              className={`${CELL} text-right font-normal text-muted`}
              style={{ width: `${numberCharacters}ch` }}
            >
              #
            </th>
            {characters.map((count, column) => (
              <th
                key={column}
                scope="col"
                title={cellText(header, column)}
                className={CELL}
                style={{ width: `${count}ch` }}
              >
                {printable(cellText(header, column)) || <span className="font-normal text-muted">{column + 1}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: first * ROW_HEIGHT }} />
          {items.map(({ index }) => (
            <tr key={index} aria-rowindex={index + 2} style={{ height: ROW_HEIGHT }} className="hover:bg-surface">
              <th scope="row" className={`${CELL} text-right font-normal text-muted`}>
                {index + 1}
              </th>
              {characters.map((_, column) => (
                <td key={column} title={cellText(rows[index], column)} className={CELL}>
                  {printable(cellText(rows[index], column))}
                </td>
              ))}
            </tr>
          ))}
          <tr aria-hidden style={{ height: (rows.length - first - items.length) * ROW_HEIGHT }} />
        </tbody>
      </table>
    </div>
  );
}
