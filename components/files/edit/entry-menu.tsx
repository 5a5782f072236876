import { useState, type ReactNode } from 'react';
import { Menu } from '@/components/ui/menu';
import { setUrlParams } from '@/components/ui/use-url-state';
import type { FileEntry } from '@/lib/files/model';
import { parentPath } from '@/lib/files/path';
import { pathChanges } from '../entry-name';
import type { FileSource } from '../source';
import { ActionDialog, ActionItems, type EntryAction } from './entry-actions';

/** For the entry that is open. The page follows it to its new name, or to its folder once it is deleted. */
export function EntryMenu({ source, entry }: { source: FileSource; entry: FileEntry }): ReactNode {
  const [action, setAction] = useState<EntryAction>();
  const onDone = (path?: string | null): void => {
    setAction(undefined);
    if (path !== undefined) setUrlParams(pathChanges(path ?? parentPath(entry.path)));
  };
  return (
    <>
      <Menu label={`Actions for this ${entry.type === 'directory' ? 'folder' : 'file'}`}>
        <ActionItems entry={entry} onChoose={setAction} />
      </Menu>
      {action && <ActionDialog source={source} action={action} onClose={() => setAction(undefined)} onDone={onDone} />}
    </>
  );
}
