import { useWindowVirtualizer } from '@tanstack/react-virtual';
import clsx from 'clsx';
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Card } from './page';
import { cellClass, EmptyTable, moveBetweenRows, TableHead, type TableProps } from './table-parts';

const OVERSCAN = 15;

interface VirtualTableProps<Row> extends TableProps<Row> {
  /** In pixels. Every row has this height, and cells do not wrap. */
  rowHeight?: number;
  /** The number of rows there are, where only some have been loaded. */
  total?: number;
  onNearEnd?: () => void;
}

/** Draws only the rows in view. It scrolls with the page, so the browser's own keys and Back work on it. */
export function VirtualTable<Row>({
  label,
  columns,
  rows,
  rowKey,
  sort,
  onSort,
  empty,
  rowHeight = 40,
  total = rows.length,
  onNearEnd,
}: VirtualTableProps<Row>): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => setTop((frame.current?.getBoundingClientRect().top ?? 0) + scrollY));
    observer.observe(document.body);
    return () => observer.disconnect();
  }, []);

  const items = useWindowVirtualizer({
    count: rows.length,
    estimateSize: () => rowHeight,
    overscan: OVERSCAN,
    scrollMargin: top,
  }).getVirtualItems();
  const first = items[0]?.index ?? 0;
  const end = first + items.length;
  const nearEnd = rows.length - end < 10 * OVERSCAN;
  useEffect(() => {
    if (nearEnd) onNearEnd?.();
  }, [nearEnd, onNearEnd]);

  return (
    <Card ref={frame} className="@container [overflow-anchor:none]">
      {rows.length === 0 ? (
        <EmptyTable>{empty}</EmptyTable>
      ) : (
        <table aria-label={label} aria-rowcount={total + 1} className="-mb-px w-full table-fixed">
          <TableHead columns={columns} sort={sort} onSort={onSort} className="sticky top-12 z-10 lg:top-0" />
          <tbody onKeyDown={moveBetweenRows}>
            {first > 0 && <tr aria-hidden style={{ height: first * rowHeight }} />}
            {rows.slice(first, end).map((row, index) => (
              <tr
                key={rowKey(row)}
                aria-rowindex={first + index + 2}
                style={{ height: rowHeight }}
                className="group shadow-[inset_0_-1px_var(--color-line)] focus-within:bg-surface hover:bg-surface"
              >
                {columns.map((column) => (
                  <td key={column.id} className={clsx(cellClass(column), 'truncate')}>
                    {column.cell(row)}
                  </td>
                ))}
              </tr>
            ))}
            {end < rows.length && <tr aria-hidden style={{ height: (rows.length - end) * rowHeight }} />}
          </tbody>
        </table>
      )}
    </Card>
  );
}
