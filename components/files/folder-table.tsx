import { FolderOpen } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { RelativeTime } from '@/components/ui/relative-time';
import { EmptyState, ErrorState, Loading } from '@/components/ui/states';
import type { Column } from '@/components/ui/table';
import { useUrlSort } from '@/components/ui/use-url-state';
import { VirtualTable } from '@/components/ui/virtual-table';
import { formatMode, octalMode } from '@/lib/files/mode';
import { SORT_KEYS, type FileEntry } from '@/lib/files/model';
import { formatBytes, formatCount, pluralize, printable } from '@/lib/format';
import { EntryIcon, FileName, PathLink } from './entry-name';
import { useFolder, useRememberEntry } from './queries';
import type { FileSource } from './source';

function NameCell({ source, entry }: { source: FileSource; entry: FileEntry }): ReactNode {
  const remember = useRememberEntry(source);
  return (
    <div className="flex items-center gap-2">
      <EntryIcon entry={entry} />
      <PathLink
        path={entry.path}
        title={printable(entry.name)}
        onClick={() => remember(entry)}
        className="truncate py-1 underline-offset-2 hover:text-accent hover:underline"
      >
        <FileName name={entry.name} />
      </PathLink>
      {entry.target !== undefined && (
        <span className="mono min-w-8 flex-1 truncate text-muted">
          → <FileName name={entry.target} />
        </span>
      )}
      {entry.special && <Badge>{entry.special}</Badge>}
    </div>
  );
}

const columnsFor = (source: FileSource): Column<FileEntry>[] => [
  { id: 'name', header: 'Name', sortFirst: 'asc', cell: (entry) => <NameCell source={source} entry={entry} /> },
  {
    id: 'size',
    header: 'Size',
    sortFirst: 'desc',
    width: 'w-24',
    align: 'right',
    cell: ({ type, size }) =>
      type === 'file' ? (
        <span title={pluralize(size, 'byte')}>{formatBytes(size)}</span>
      ) : (
        <span className="text-muted">—</span>
      ),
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

export function FolderTable({ source, path }: { source: FileSource; path: string }): ReactNode {
  const [sort, setSort] = useUrlSort(SORT_KEYS);
  const { data, error, refetch, hasNextPage, isFetching, fetchNextPage } = useFolder(source, path, sort);
  // A file that grows between two pages of a listing by size or time can be in both.
  const entries = useMemo(
    () => [...new Map(data?.pages.flatMap((page) => page.entries).map((entry) => [entry.path, entry])).values()],
    [data],
  );
  const failure = <ErrorState error={error} onRetry={() => void refetch()} />;
  if (!data) return error ? failure : <Loading />;
  const total = data.pages.at(-1)?.total ?? 0;
  return (
    <div className="grid grid-cols-1 gap-2">
      <VirtualTable
        label="Files"
        columns={columnsFor(source)}
        rows={entries}
        rowKey={(entry) => entry.path}
        rowHeight={36}
        total={total}
        sort={sort}
        onSort={setSort}
        onNearEnd={hasNextPage && !isFetching && !error ? () => void fetchNextPage() : undefined}
        empty={<EmptyState icon={FolderOpen} title="This folder is empty" />}
      />
      {failure}
      {total > 0 && (
        <p className="sticky bottom-2 justify-self-start rounded bg-canvas px-3 py-0.5 text-xs text-muted">
          {hasNextPage && `${formatCount(entries.length)} of `}
          {pluralize(total, 'item')}
        </p>
      )}
    </div>
  );
}
