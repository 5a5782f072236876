import type { ReactNode } from 'react';
import { ConfirmDialog } from '@/components/ui/dialog';
import type { FileEntry } from '@/lib/files/model';
import { parentPath } from '@/lib/files/path';
import { formatBytes, pluralize } from '@/lib/format';
import { useFolderSizes } from '../use-folder-sizes';
import { EditTarget } from './edit-target';
import type { EntriesDialogProps } from './entry-actions';
import { EntriesName, EntryList } from './entry-list';
import { InUseWarning } from './in-use-warning';
import { useTakeAway } from './use-editing';

export function DeleteDialog({ source, entries, openedAs, onClose, onDone }: EntriesDialogProps): ReactNode {
  const hasFolders = entries.some(({ type }) => type === 'directory');
  const sizes = useFolderSizes(source, parentPath(entries[0]?.path ?? '/'), hasFolders);
  const body = { paths: entries.map(({ path }) => path), recursive: hasFolders };
  const deletion = useTakeAway(
    source,
    body.paths.concat(openedAs ?? []),
    (api) => api.post(`${source.api}/files/delete`, body).then(() => null),
    onDone,
  );
  const detail = ({ type, path, size, special }: FileEntry): string => {
    if (type === 'symlink') return 'only the link';
    if (type !== 'directory') return special ?? formatBytes(size);
    const totals = sizes.known.get(path);
    return totals ? `${pluralize(totals.files, 'file')}, ${formatBytes(totals.bytes)}` : 'with all that it holds';
  };
  return (
    <ConfirmDialog
      danger
      title={
        <>
          Delete <EntriesName entries={entries} />?
        </>
      }
      confirmLabel="Delete"
      onConfirm={() => deletion.mutate()}
      onClose={onClose}
      busy={deletion.isPending}
      error={deletion.error}
    >
      <EntryList entries={entries} detail={detail} />
      <p>
        This cannot be undone: no copy is kept of what you delete from <EditTarget source={source} />.
      </p>
      <InUseWarning source={source}>
        A program can fail without its files, and space is freed only once it has closed them.
      </InUseWarning>
    </ConfirmDialog>
  );
}
