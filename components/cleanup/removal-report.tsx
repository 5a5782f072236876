import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Table, type Column } from '@/components/ui/table';
import type { RemovedItem } from '@/lib/cleanup/model';
import { ItemName } from './item-name';
import { UndoButton } from './undo-button';

const TONES = { removed: 'ok', skipped: 'warn', failed: 'danger' } as const;

const COLUMNS: Column<RemovedItem>[] = [
  {
    id: 'name',
    header: 'Item',
    cell: ({ kind, name, reason }) => (
      <ItemName kind={kind} name={name}>
        {reason}
      </ItemName>
    ),
  },
  {
    id: 'outcome',
    header: 'Result',
    width: 'w-22',
    cell: ({ outcome }) => <Badge tone={TONES[outcome]}>{outcome}</Badge>,
  },
  {
    id: 'undo',
    header: <span className="sr-only">Undo</span>,
    width: 'w-24',
    align: 'right',
    cell: ({ trashId }) => trashId && <UndoButton id={trashId} label="Undo" />,
  },
];

export function RemovalReport({ items }: { items: RemovedItem[] }): ReactNode {
  return <Table label="Result" columns={COLUMNS} rows={items} rowKey={({ kind, name }) => `${kind}/${name}`} />;
}
