import clsx from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Sort } from '@/lib/sort';

// By the table's own width, so that it also fits in half a page.
const SHOW_FROM = { sm: '@max-lg:hidden', md: '@max-3xl:hidden', lg: '@max-5xl:hidden' };

export interface Column<Row> {
  id: string;
  header: ReactNode;
  cell: (row: Row) => ReactNode;
  /** A Tailwind width. Columns without one share the rest. */
  width?: string;
  align?: 'right';
  /** Left out of narrower tables. */
  showFrom?: keyof typeof SHOW_FROM;
  /** Makes the column sortable, in this order at the first click. */
  sortFirst?: Sort['order'];
}

export interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  rowKey: (row: Row) => string;
  sort?: Sort;
  onSort?: (sort: Sort) => void;
  /** Shown in place of a table with no rows. */
  empty?: ReactNode;
}

export const cellClass = <Row,>({ align, showFrom }: Column<Row>): string =>
  clsx('px-3', align === 'right' ? 'text-right' : 'text-left', showFrom && SHOW_FROM[showFrom]);

export function TableHead<Row>({
  columns,
  sort,
  onSort,
  className,
}: Pick<TableProps<Row>, 'columns' | 'sort' | 'onSort'> & { className?: string }): ReactNode {
  return (
    <thead className={className}>
      <tr>
        {columns.map((column) => {
          const { id, header, width, sortFirst } = column;
          const order = sort?.key === id ? sort.order : undefined;
          const Arrow = order === 'asc' ? ArrowUp : ArrowDown;
          return (
            <th
              key={id}
              scope="col"
              aria-sort={order && `${order}ending`}
              className={clsx(
                cellClass(column),
                width,
                'h-8 bg-surface text-xs font-medium whitespace-nowrap text-muted shadow-[inset_0_-1px_var(--color-line)]',
              )}
            >
              {sortFirst && onSort ? (
                <button
                  type="button"
                  className={clsx('inline-flex h-7 items-center gap-1 hover:text-ink', order && 'text-ink')}
                  onClick={() => onSort({ key: id, order: order ? (order === 'asc' ? 'desc' : 'asc') : sortFirst })}
                >
                  {header}
                  {order && <Arrow className="size-3" />}
                </button>
              ) : (
                header
              )}
            </th>
          );
        })}
      </tr>
    </thead>
  );
}

/** The up and down arrows move the focus from row to row. */
export function moveBetweenRows(event: KeyboardEvent): void {
  const { key, target, currentTarget } = event;
  if (key !== 'ArrowDown' && key !== 'ArrowUp') return;
  if (event.defaultPrevented || !(target instanceof HTMLAnchorElement) || !currentTarget.contains(target)) return;
  const row = target.closest('tr');
  const next = (key === 'ArrowDown' ? row?.nextElementSibling : row?.previousElementSibling)?.querySelector('a');
  if (!next) return;
  event.preventDefault();
  next.focus({ preventScroll: true });
  next.closest('tr')?.scrollIntoView({ block: 'nearest' });
}

export function EmptyTable({ children = 'None' }: { children: ReactNode }): ReactNode {
  return typeof children === 'string' ? <p className="px-3 py-2.5 text-muted">{children}</p> : children;
}
