import { KeyRound, PenLine, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { MenuItem } from '@/components/ui/menu';
import type { FileEntry } from '@/lib/files/model';
import type { FileSource } from '../source';
import { DeleteDialog } from './delete-dialog';
import { PermissionsDialog } from './permissions-dialog';
import { RenameDialog } from './rename-dialog';

export interface EntriesDialogProps {
  source: FileSource;
  entries: FileEntry[];
  /** The path in the address, if the one entry is open. Through a symlink it differs from the entry's own. */
  openedAs?: string;
  onClose: () => void;
  onDone: () => void;
}

const DIALOGS = { rename: RenameDialog, permissions: PermissionsDialog, delete: DeleteDialog };

export interface EntryAction {
  kind: keyof typeof DIALOGS;
  entries: FileEntry[];
}

export function ActionDialog({
  action,
  ...props
}: Omit<EntriesDialogProps, 'entries'> & { action: EntryAction }): ReactNode {
  const Dialog = DIALOGS[action.kind];
  return <Dialog entries={action.entries} {...props} />;
}

export function ActionItems({
  entry,
  onChoose,
}: {
  entry: FileEntry;
  onChoose: (action: EntryAction) => void;
}): ReactNode {
  const choose = (kind: EntryAction['kind']) => () => onChoose({ kind, entries: [entry] });
  const isTop = entry.path === '/';
  return (
    <>
      {!isTop && (
        <MenuItem icon={PenLine} onSelect={choose('rename')}>
          Rename or move…
        </MenuItem>
      )}
      <MenuItem icon={KeyRound} onSelect={choose('permissions')}>
        Owner and mode…
      </MenuItem>
      {!isTop && (
        <MenuItem danger icon={Trash2} onSelect={choose('delete')}>
          Delete…
        </MenuItem>
      )}
    </>
  );
}
