import { FolderOpen } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { EmptyState, ErrorState, Loading } from '@/components/ui/states';
import { useUrlSort } from '@/components/ui/use-url-state';
import { VirtualTable } from '@/components/ui/virtual-table';
import { SORT_KEYS, type FileEntry } from '@/lib/files/model';
import { formatCount, pluralize } from '@/lib/format';
import { useCanEdit } from './edit/use-editing';
import { useRowEditing } from './edit/use-row-editing';
import { folderColumns } from './folder-columns';
import { useFolder } from './queries';
import type { FileSource } from './source';
import { useFolderSizes, type FolderSizes } from './use-folder-sizes';

const isFolder = ({ type }: FileEntry): boolean => type === 'directory';

/** The server lists folders without measuring them, so they find their order here. */
function withFoldersBySize(entries: FileEntry[], { known }: FolderSizes, order: 'asc' | 'desc'): FileEntry[] {
  const rank = ({ path }: FileEntry): number => (known.get(path)?.bytes ?? -1) * (order === 'asc' ? 1 : -1);
  return [
    ...entries.filter(isFolder).sort((a, b) => rank(a) - rank(b)),
    ...entries.filter((entry) => !isFolder(entry)),
  ];
}

export function FolderTable({ source, path }: { source: FileSource; path: string }): ReactNode {
  const [sort, setSort] = useUrlSort(SORT_KEYS);
  const { data, error, refetch, hasNextPage, isFetching, fetchNextPage } = useFolder(source, path, sort);
  // A file that grows between two pages of a listing by size or time can be in both.
  const listed = useMemo(
    () => [...new Map(data?.pages.flatMap((page) => page.entries).map((entry) => [entry.path, entry])).values()],
    [data],
  );
  const sizes = useFolderSizes(source, path, listed.some(isFolder));
  const entries = sort.key === 'size' ? withFoldersBySize(listed, sizes, sort.order) : listed;
  const { columns, controls } = useRowEditing(source, entries, folderColumns(source, sizes));
  const canEdit = useCanEdit(source);
  const failure = <ErrorState error={error} onRetry={() => void refetch()} />;
  if (!data) return error ? failure : <Loading />;
  const total = data.pages.at(-1)?.total ?? 0;
  return (
    <div className="grid grid-cols-1 gap-2">
      <VirtualTable
        label="Files"
        columns={columns}
        rows={entries}
        rowKey={(entry) => entry.path}
        rowHeight={36}
        total={total}
        sort={sort}
        onSort={setSort}
        onNearEnd={hasNextPage && !isFetching && !error ? () => void fetchNextPage() : undefined}
        empty={
          <EmptyState icon={FolderOpen} title="This folder is empty">
            {canEdit && 'Drop files or folders here to upload them.'}
          </EmptyState>
        }
      />
      {failure}
      {controls}
      {total > 0 && (
        <p className="sticky bottom-2 justify-self-start rounded bg-canvas px-3 py-0.5 text-xs text-muted">
          {hasNextPage && `${formatCount(entries.length)} of `}
          {pluralize(total, 'item')}
        </p>
      )}
    </div>
  );
}
