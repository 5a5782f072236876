import { ArchiveRestore, Download, GitCompare, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { useSession } from '@/components/session/use-api';
import { useDownload } from '@/components/session/use-download';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { lazyDialog } from '@/components/ui/lazy-dialog';
import { VolumeLink } from '@/components/ui/links';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import { RelativeTime } from '@/components/ui/relative-time';
import { ErrorState } from '@/components/ui/states';
import { Table, type Column } from '@/components/ui/table';
import type { ListedBackup } from '@/lib/backups/model';
import { formatBytes, formatCount, formatList, pluralize, printable } from '@/lib/format';
import { formatDateTime } from '@/lib/time';
import { CompareDialog } from './compare-dialog';
import { backupTitle, DeleteBackupDialog } from './confirmations';

const RestoreBackupDialog = lazyDialog(async () => (await import('./restore-backup-dialog')).RestoreBackupDialog);

const PAGE = 100;
const DIALOGS = { compare: CompareDialog, restore: RestoreBackupDialog, delete: DeleteBackupDialog };

function State({ backup: { problem, writers, verified } }: { backup: ListedBackup }): ReactNode {
  if (problem) return <span className="text-danger">{problem}</span>;
  if (writers.length > 0)
    return (
      <Badge tone="warn" title={`Read back whole, but ${formatList(writers)} could write while it was made.`}>
        made while in use
      </Badge>
    );
  return (
    <Badge tone="ok" title={verified === 'volume' ? 'Read back, and found equal to the volume.' : 'Read back whole.'}>
      verified
    </Badge>
  );
}

const FACT_COLUMNS: Column<ListedBackup>[] = [
  {
    id: 'made',
    header: 'Made',
    width: 'w-44',
    showFrom: 'sm',
    cell: ({ createdAt, scheduleId }) => (
      <>
        <p>{formatDateTime(createdAt)}</p>
        <p className="text-xs text-muted">
          <RelativeTime time={createdAt} />
          {scheduleId && ' · scheduled'}
        </p>
      </>
    ),
  },
  { id: 'state', header: 'State', width: 'w-40', showFrom: 'md', cell: (backup) => <State backup={backup} /> },
  {
    id: 'size',
    header: 'Size',
    width: 'w-24',
    align: 'right',
    cell: ({ bytes, files }) => (
      <>
        <p>{formatBytes(bytes)}</p>
        <p className="text-xs text-muted">{pluralize(files, 'file')}</p>
      </>
    ),
  },
];

export function BackupTable({ backups, empty }: { backups: ListedBackup[]; empty: ReactNode }): ReactNode {
  const { readOnly } = useSession();
  const present = new Set(useHost().volumes.map(({ name }) => name));
  const download = useDownload();
  const [shown, setShown] = useState(PAGE);
  const [open, setOpen] = useState<{ dialog: keyof typeof DIALOGS; backup: ListedBackup }>();
  const Dialog = open && DIALOGS[open.dialog];
  const name: Column<ListedBackup> = {
    id: 'volume',
    header: 'Volume',
    cell: (backup) => (
      <>
        <p className="flex flex-wrap items-center gap-x-2">
          {present.has(backup.volume) && !backup.otherHost ? (
            <VolumeLink name={backup.volume} />
          ) : (
            <>
              <span className="font-medium">{backup.volume}</span>
              <Badge>{backup.otherHost ? `on ${backup.host}` : 'volume deleted'}</Badge>
            </>
          )}
          <span className="@3xl:hidden">
            <State backup={backup} />
          </span>
        </p>
        <p className="text-xs text-muted @lg:hidden">{formatDateTime(backup.createdAt)}</p>
        <p title={printable(backup.file)} className="mono truncate text-muted @max-lg:hidden">
          {printable(backup.file)}
        </p>
      </>
    ),
  };
  const actions: Column<ListedBackup> = {
    id: 'actions',
    header: <span className="sr-only">Actions</span>,
    width: 'w-13',
    cell(backup) {
      const unusable = backup.problem !== null;
      const show = (dialog: keyof typeof DIALOGS) => () => setOpen({ dialog, backup });
      return (
        <Menu inRow label={`Actions for the ${backupTitle(backup)}`}>
          <MenuItem
            icon={Download}
            disabled={unusable}
            onSelect={() => download.mutate({ path: `/api/backups/${backup.id}/download` })}
          >
            Download
          </MenuItem>
          <MenuItem icon={GitCompare} disabled={unusable || !present.has(backup.volume)} onSelect={show('compare')}>
            Compare with the volume
          </MenuItem>
          {!readOnly && (
            <>
              <MenuItem icon={ArchiveRestore} disabled={unusable} onSelect={show('restore')}>
                Restore…
              </MenuItem>
              <MenuSeparator />
              <MenuItem icon={Trash2} danger onSelect={show('delete')}>
                {unusable ? 'Forget…' : 'Delete…'}
              </MenuItem>
            </>
          )}
        </Menu>
      );
    },
  };
  return (
    <>
      <ErrorState error={download.error} className="mb-2" />
      <Table
        label="Backups"
        columns={[name, ...FACT_COLUMNS, actions]}
        rows={backups.slice(0, shown)}
        rowKey={({ id }) => id}
        empty={empty}
      />
      {backups.length > shown && (
        <Button className="mt-3" onClick={() => setShown(shown + PAGE)}>
          Show older ones ({formatCount(backups.length - shown)})
        </Button>
      )}
      {Dialog && <Dialog backup={open.backup} onClose={() => setOpen(undefined)} />}
    </>
  );
}
