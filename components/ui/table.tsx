import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Card } from './page';
import { cellClass, EmptyTable, moveBetweenRows, TableHead, type TableProps } from './table-parts';

export type { Column } from './table-parts';

/** For up to a few hundred rows, whose cells may wrap. */
export function Table<Row>({ label, columns, rows, rowKey, sort, onSort, empty }: TableProps<Row>): ReactNode {
  if (rows.length === 0)
    return (
      <Card>
        <EmptyTable>{empty}</EmptyTable>
      </Card>
    );
  return (
    <Card className="@container">
      <table aria-label={label} className="w-full table-fixed">
        <TableHead columns={columns} sort={sort} onSort={onSort} />
        <tbody className="divide-y" onKeyDown={moveBetweenRows}>
          {rows.map((row) => (
            <tr key={rowKey(row)}>
              {columns.map((column) => (
                <td key={column.id} className={clsx(cellClass(column), 'py-2 align-top wrap-anywhere')}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
