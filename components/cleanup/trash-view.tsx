import { useMutation } from '@tanstack/react-query';
import { Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useApi, useSession } from '@/components/session/use-api';
import { Button, IconButton } from '@/components/ui/button';
import { Code } from '@/components/ui/code';
import { ConfirmDialog } from '@/components/ui/dialog';
import { Section } from '@/components/ui/page';
import { RelativeTime } from '@/components/ui/relative-time';
import { EmptyState, ErrorState, Loading } from '@/components/ui/states';
import { Table, type Column } from '@/components/ui/table';
import { KEEP_DAYS, type TrashItem } from '@/lib/cleanup/model';
import { formatBytes, pluralize } from '@/lib/format';
import { ItemName, shortName } from './item-name';
import { useTrash } from './queries';
import { UndoButton } from './undo-button';

const CAUSES = { removed: 'Removed', replaced: 'Contents replaced', merged: 'Contents before a merge,' };

const COLUMNS: Column<TrashItem>[] = [
  {
    id: 'name',
    header: 'Item',
    cell: ({ kind, name, cause, keptAt }) => (
      <ItemName kind={kind} name={name}>
        {CAUSES[cause]} <RelativeTime time={keptAt} />
      </ItemName>
    ),
  },
  {
    id: 'project',
    header: 'Project',
    width: 'w-36',
    showFrom: 'md',
    cell: ({ project }) => project ?? <span className="text-muted">—</span>,
  },
  {
    id: 'size',
    header: 'Takes',
    width: 'w-28',
    align: 'right',
    showFrom: 'sm',
    cell: ({ bytes, hasContents }) =>
      hasContents ? formatBytes(bytes) : <span className="text-muted">settings only</span>,
  },
  {
    id: 'expires',
    header: 'Goes for good',
    width: 'w-32',
    showFrom: 'md',
    cell: ({ expiresAt }) => <RelativeTime time={expiresAt} />,
  },
];

export function TrashView(): ReactNode {
  const { data: trash, error, refetch } = useTrash();
  const { readOnly } = useSession();
  const [doomed, setDoomed] = useState<TrashItem[] | null>(null);
  if (!trash) return error ? <ErrorState error={error} onRetry={() => void refetch()} /> : <Loading />;
  const { items, bytes, folder } = trash;
  const actions: Column<TrashItem> = {
    id: 'actions',
    header: <span className="sr-only">Actions</span>,
    width: 'w-42',
    cell: (item) => (
      <div className="flex justify-end gap-1">
        <UndoButton id={item.id} label="Bring back" />
        <IconButton
          size="sm"
          icon={Trash2}
          label={`Delete the copy of ${shortName(item.name)}`}
          onClick={() => setDoomed([item])}
        />
      </div>
    ),
  };
  return (
    <Section
      title="Safety copies"
      description={
        <>
          They take {formatBytes(bytes)} in <Code>{folder}</Code>.
        </>
      }
      actions={
        !readOnly &&
        items.length > 0 && (
          <Button icon={Trash2} onClick={() => setDoomed(items)}>
            Empty the trash
          </Button>
        )
      }
    >
      <Table
        label="Trash"
        columns={readOnly ? COLUMNS : [...COLUMNS, actions]}
        rows={items}
        rowKey={({ id }) => id}
        empty={
          <EmptyState icon={Trash2} title="The trash is empty">
            What you delete, clean up or replace stays here for {KEEP_DAYS} days.
          </EmptyState>
        }
      />
      {doomed && <EmptyDialog items={doomed} onClose={() => setDoomed(null)} />}
    </Section>
  );
}

function EmptyDialog({ items, onClose }: { items: TrashItem[]; onClose: () => void }): ReactNode {
  const api = useApi();

  const { refetch } = useTrash();
  const empty = useMutation({
    mutationFn: () => api.post('/api/trash/empty', { ids: items.map(({ id }) => id) }),
    onSuccess: () => refetch(),
  });
  return (
    <ConfirmDialog
      title={`Delete ${pluralize(items.length, 'safety copy', 'safety copies')}?`}
      confirmLabel="Delete for good"
      danger
      onClose={onClose}
      onConfirm={() => empty.mutate(undefined, { onSuccess: onClose })}
      busy={empty.isPending}
      error={empty.error}
    >
      <p>This frees {formatBytes(items.reduce((sum, { bytes }) => sum + bytes, 0))}, and cannot be undone.</p>
    </ConfirmDialog>
  );
}
