import { useState, type ReactNode } from 'react';
import { ConfirmDialog } from '@/components/ui/dialog';
import { Checkbox, Field, Input } from '@/components/ui/form';
import { MAX_ID } from '@/lib/files/edit-limits';
import { octalMode } from '@/lib/files/mode';
import type { FileEntry } from '@/lib/files/model';
import { EditTarget } from './edit-target';
import type { EntriesDialogProps } from './entry-actions';
import { EntriesName } from './entry-list';
import { InUseWarning } from './in-use-warning';
import { isModeOrEmpty, ModeField } from './mode-field';
import { useEdit } from './use-editing';

const isIdOrEmpty = (value: string): boolean => /^\d*$/.test(value) && Number(value) <= MAX_ID;

/** Empty where the entries differ. */
function shared(entries: FileEntry[], read: (entry: FileEntry) => string): string {
  const [first = '', ...others] = entries.map(read);
  return others.every((value) => value === first) ? first : '';
}

export function PermissionsDialog({ source, entries, onClose, onDone }: EntriesDialogProps): ReactNode {
  const folders = entries.filter(({ type }) => type === 'directory');
  const files = entries.filter(({ type }) => type === 'file' || type === 'other');
  const current = {
    uid: shared(entries, ({ uid }) => String(uid)),
    gid: shared(entries, ({ gid }) => String(gid)),
    fileMode: shared(files, ({ mode }) => octalMode(mode)),
    folderMode: shared(folders, ({ mode }) => octalMode(mode)),
  };
  const [typed, setTyped] = useState<Partial<typeof current>>({});
  const [recursive, setRecursive] = useState(false);
  // What is shown is what is sent. The folder's own mode is not offered for all below it, which would open private ones.
  const shown = { ...current, ...(recursive && { fileMode: '', folderMode: '' }), ...typed };
  const hasFileMode = files.length > 0 || recursive;
  const hasNewOwner = shown.uid !== current.uid || shown.gid !== current.gid;
  // Giving the old mode to a new owner would put back the setuid bit that chown clears.
  if (hasNewOwner && typed.fileMode === undefined && /^[2-7]/.test(shown.fileMode)) shown.fileMode = '';
  const change = {
    uid: shown.uid === '' ? undefined : Number(shown.uid),
    gid: shown.gid === '' ? undefined : Number(shown.gid),
    fileMode: (hasFileMode && shown.fileMode) || undefined,
    folderMode: shown.folderMode || undefined,
  };
  const body = { paths: entries.map(({ path }) => path), ...change, recursive };
  const apply = useEdit(
    source,
    (api) => api.post(`${source.api}/files/permissions`, body),
    () => onDone(),
  );
  const isValid =
    isIdOrEmpty(shown.uid) && isIdOrEmpty(shown.gid) && [change.fileMode ?? '', shown.folderMode].every(isModeOrEmpty);
  const setter = (field: keyof typeof current) => (value: string) => setTyped({ ...typed, [field]: value });

  return (
    <ConfirmDialog
      title={
        <>
          Owner and mode of <EntriesName entries={entries} />
        </>
      }
      confirmLabel="Apply"
      onConfirm={() => apply.mutate()}
      onClose={onClose}
      busy={apply.isPending}
      disabled={!isValid || Object.values(change).every((value) => value === undefined)}
      error={apply.error}
    >
      <div className="grid grid-cols-2 gap-4">
        {(['uid', 'gid'] as const).map((id) => (
          <Field
            key={id}
            label={id === 'uid' ? 'Owner (uid)' : 'Group (gid)'}
            error={!isIdOrEmpty(shown[id]) && 'A number: names differ from image to image.'}
          >
            <Input
              inputMode="numeric"
              placeholder="Unchanged"
              value={shown[id]}
              onChange={({ target }) => setter(id)(target.value.trim())}
            />
          </Field>
        ))}
        {folders.length > 0 && (
          <ModeField
            label="Mode of folders"
            type="directory"
            value={shown.folderMode}
            onChange={setter('folderMode')}
          />
        )}
        {hasFileMode && (
          <ModeField label="Mode of files" type="file" value={shown.fileMode} onChange={setter('fileMode')} />
        )}
      </div>
      {folders.length > 0 && (
        <Checkbox
          label="Also everything inside"
          hint="Symlinks are not followed."
          checked={recursive}
          onChange={({ target }) => setRecursive(target.checked)}
        />
      )}
      <p className="text-muted">
        In <EditTarget source={source} />. A file that gets a new owner loses its setuid bit and capabilities.
      </p>
      <InUseWarning source={source}>A program can lose access to its files.</InUseWarning>
    </ConfirmDialog>
  );
}
