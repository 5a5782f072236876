import { useState, type ReactNode } from 'react';
import { ConfirmDialog } from '@/components/ui/dialog';
import { Field, Input } from '@/components/ui/form';
import { setUrlParams } from '@/components/ui/use-url-state';
import type { FileEntry } from '@/lib/files/model';
import { joinPath } from '@/lib/files/path';
import { pathChanges } from '../entry-name';
import type { FileSource } from '../source';
import { useEdit } from './use-editing';

interface NewEntryProps {
  source: FileSource;
  folder: FileEntry;
  kind: 'file' | 'folder';
  onClose: () => void;
}

export function NewEntryDialog({ source, folder, kind, onClose }: NewEntryProps): ReactNode {
  const [name, setName] = useState('');
  const path = joinPath(folder.path, name);
  const isBad = name.includes('/') || name === '.' || name === '..';
  const create = useEdit(
    source,
    (api) =>
      kind === 'folder'
        ? api.post(`${source.api}/files/folder`, { path })
        : api.json(`${source.api}/content`, { method: 'PUT', params: { path } }),
    () => {
      onClose();
      if (kind === 'file') setUrlParams({ ...pathChanges(path), view: 'edit' }, 'push');
    },
  );
  return (
    <ConfirmDialog
      title={`New ${kind}`}
      confirmLabel="Create"
      onConfirm={() => create.mutate()}
      onClose={onClose}
      busy={create.isPending}
      disabled={name === '' || isBad}
      error={create.error}
    >
      <Field
        label="Name"
        hint={`It will belong to ${folder.uid}:${folder.gid}, like the folder that holds it.`}
        error={isBad && 'A name cannot hold a slash, or be “.” or “..”.'}
      >
        <Input value={name} onChange={({ target }) => setName(target.value)} />
      </Field>
    </ConfirmDialog>
  );
}
