import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { RelativeTime } from '@/components/ui/relative-time';
import { Skeleton } from '@/components/ui/states';
import type { Column } from '@/components/ui/table';
import { formatMode, octalMode } from '@/lib/files/mode';
import type { FileEntry } from '@/lib/files/model';
import { pluralize, printable } from '@/lib/format';
import { EntryIcon, FileName, PathLink } from './entry-name';
import { useRememberEntry } from './queries';
import { Size } from './size';
import type { FileSource } from './source';
import type { FolderSizes } from './use-folder-sizes';

function NameCell({ source, entry }: { source: FileSource; entry: FileEntry }): ReactNode {
  const remember = useRememberEntry(source);
  return (
    <div className="flex items-center gap-2">
      <EntryIcon entry={entry} />
      <PathLink
        path={entry.path}
        title={printable(entry.name)}
        onClick={() => remember(entry)}
        className="truncate py-1 quiet-link"
      >
        <FileName name={entry.name} />
      </PathLink>
      {entry.target !== undefined && (
        <span className="mono min-w-8 flex-1 truncate text-muted">
          → <FileName name={entry.target} />
        </span>
      )}
      {entry.hardLinks && <Badge>{entry.hardLinks} links</Badge>}
      {entry.special && <Badge>{entry.special}</Badge>}
    </div>
  );
}

function SizeCell({
  entry: { type, path, size, diskBytes },
  sizes,
}: {
  entry: FileEntry;
  sizes: FolderSizes;
}): ReactNode {
  if (type === 'file') return <Size bytes={size} diskBytes={diskBytes} />;
  const totals = sizes.known.get(path);
  if (totals) return <Size {...totals} note={pluralize(totals.files, 'file')} />;
  if (totals === null)
    return (
      <span className="text-muted" title="Another file system is mounted here">
        mount
      </span>
    );
  if (type === 'directory' && sizes.isMeasuring) return <Skeleton className="w-12" />;
  return (
    <span className="text-muted" title={type === 'directory' ? 'Not measured' : undefined}>
      —
    </span>
  );
}

export const folderColumns = (source: FileSource, sizes: FolderSizes): Column<FileEntry>[] => [
  { id: 'name', header: 'Name', sortFirst: 'asc', cell: (entry) => <NameCell source={source} entry={entry} /> },
  {
    id: 'size',
    header: 'Size',
    sortFirst: 'desc',
    width: 'w-28',
    align: 'right',
    cell: (entry) => <SizeCell entry={entry} sizes={sizes} />,
  },
  {
    id: 'owner',
    header: 'Owner',
    width: 'w-36',
    showFrom: 'md',
    align: 'right',
    cell: ({ uid, gid }) => (
      <span className="mono text-muted">
        {uid}:{gid}
      </span>
    ),
  },
  {
    id: 'mode',
    header: 'Mode',
    width: 'w-28',
    showFrom: 'md',
    cell: (entry) => (
      <span className="mono text-muted" title={octalMode(entry.mode)}>
        {formatMode(entry)}
      </span>
    ),
  },
  {
    id: 'mtime',
    header: 'Modified',
    sortFirst: 'desc',
    width: 'w-32',
    showFrom: 'sm',
    align: 'right',
    cell: ({ mtime }) => <RelativeTime time={mtime} className="text-muted" />,
  },
];
