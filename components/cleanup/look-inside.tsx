import type { ReactNode } from 'react';
import { EntryIcon, FileName } from '@/components/files/entry-name';
import { useSourceQuery } from '@/components/files/queries';
import { buttonClass } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { volumeApi, volumeHref } from '@/components/ui/hrefs';
import { AppLink } from '@/components/ui/links';
import { RelativeTime } from '@/components/ui/relative-time';
import { ErrorState, Loading } from '@/components/ui/states';
import { Table, type Column } from '@/components/ui/table';
import type { FileEntry, FolderPage } from '@/lib/files/model';
import { formatBytes } from '@/lib/format';
import { shortName } from './item-name';

const SHOWN = 50;

const COLUMNS: Column<FileEntry>[] = [
  {
    id: 'name',
    header: 'Name',
    cell: (entry) => (
      <span className="flex items-center gap-2">
        <EntryIcon entry={entry} />
        <span className="truncate">
          <FileName name={entry.name} />
        </span>
      </span>
    ),
  },
  {
    id: 'size',
    header: 'Size',
    width: 'w-20',
    align: 'right',
    cell: ({ size, type }) => type === 'file' && formatBytes(size),
  },
  { id: 'time', header: 'Modified', width: 'w-28', cell: ({ mtime }) => <RelativeTime time={mtime} /> },
];

/** A volume's top folder, without leaving the page and its selection. */
export function LookInside({ volume, onClose }: { volume: string; onClose: () => void }): ReactNode {
  const source = { api: volumeApi(volume), volume, label: volume, writers: [] };
  const { data, error } = useSourceQuery<FolderPage>(source, '/files', { limit: SHOWN });
  return (
    <Dialog
      title={`Inside ${shortName(volume)}`}
      onClose={onClose}
      footer={
        <AppLink href={volumeHref(volume)} className={buttonClass()}>
          Browse it
        </AppLink>
      }
    >
      {data ? (
        <Table label="Files" columns={COLUMNS} rows={data.entries} rowKey={({ path }) => path} empty="It is empty." />
      ) : error ? (
        <ErrorState error={error} />
      ) : (
        <Loading />
      )}
      {data?.next && <p className="text-muted">These are the first {SHOWN}.</p>}
    </Dialog>
  );
}
