import { FilePlus, FileUp, FolderPlus, FolderUp, Plus } from 'lucide-react';
import { useRef, useState, type ChangeEvent, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import type { FileEntry } from '@/lib/files/model';
import type { FileSource } from '../source';
import { pickedItems } from '../upload/items';
import { useUpload } from '../upload/use-upload';
import { NewEntryDialog } from './new-entry-dialog';

export function AddMenu({ source, folder }: { source: FileSource; folder: FileEntry }): ReactNode {
  const [kind, setKind] = useState<'file' | 'folder'>();
  const filePicker = useRef<HTMLInputElement>(null);
  const folderPicker = useRef<HTMLInputElement>(null);
  const upload = useUpload(source);
  const onPicked = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    upload(folder.path, Promise.resolve(pickedItems([...(target.files ?? [])])));
    // So that the same file can be picked again.
    target.value = '';
  };
  return (
    <>
      <Menu
        trigger={
          <Button icon={Plus}>
            <span className="max-sm:sr-only">Add</span>
          </Button>
        }
      >
        <MenuItem icon={FileUp} onSelect={() => filePicker.current?.click()}>
          Upload files…
        </MenuItem>
        <MenuItem icon={FolderUp} onSelect={() => folderPicker.current?.click()}>
          Upload a folder…
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={FilePlus} onSelect={() => setKind('file')}>
          New file…
        </MenuItem>
        <MenuItem icon={FolderPlus} onSelect={() => setKind('folder')}>
          New folder…
        </MenuItem>
      </Menu>
      <input ref={filePicker} type="file" hidden multiple onChange={onPicked} />
      <input ref={folderPicker} type="file" hidden onChange={onPicked} {...{ webkitdirectory: '' }} />
      {kind && <NewEntryDialog source={source} folder={folder} kind={kind} onClose={() => setKind(undefined)} />}
    </>
  );
}
