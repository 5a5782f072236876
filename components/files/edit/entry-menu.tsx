import { useState, type ReactNode } from 'react';
import { Menu } from '@/components/ui/menu';
import type { FileEntry } from '@/lib/files/model';
import type { FileSource } from '../source';
import { ActionDialog, ActionItems, type EntryAction } from './entry-actions';

/** For the entry that is open. */
export function EntryMenu({
  source,
  entry,
  openedAs,
}: {
  source: FileSource;
  entry: FileEntry;
  openedAs: string;
}): ReactNode {
  const [action, setAction] = useState<EntryAction>();
  const close = (): void => setAction(undefined);
  return (
    <>
      <Menu label={`Actions for this ${entry.type === 'directory' ? 'folder' : 'file'}`}>
        <ActionItems entry={entry} onChoose={setAction} />
      </Menu>
      {action && <ActionDialog source={source} action={action} openedAs={openedAs} onClose={close} onDone={close} />}
    </>
  );
}
