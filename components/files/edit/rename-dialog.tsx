import { useState, type ReactNode } from 'react';
import { Callout } from '@/components/ui/callout';
import { ConfirmDialog } from '@/components/ui/dialog';
import { Field, Input } from '@/components/ui/form';
import { codeOf, messageOf } from '@/lib/api/errors';
import type { FileEntry } from '@/lib/files/model';
import { baseName, joinPath, parentPath } from '@/lib/files/path';
import { EditTarget } from './edit-target';
import type { EntriesDialogProps } from './entry-actions';
import { EntriesName } from './entry-list';
import { InUseWarning } from './in-use-warning';
import { useTakeAway } from './use-editing';

export function RenameDialog({ source, entries, openedAs, onClose, onDone }: EntriesDialogProps): ReactNode {
  const from = entries[0]?.path ?? '/';
  const [name, setName] = useState(baseName(from));
  const typed = name.startsWith('/') ? name : joinPath(parentPath(from), name);
  const to = name.endsWith('/') ? typed + baseName(from) : typed;
  const move = useTakeAway(
    source,
    [from, openedAs ?? from],
    async (api, overwrite: boolean) =>
      (await api.post<{ entry: FileEntry }>(`${source.api}/files/move`, { from, to, overwrite })).entry.path,
    onDone,
  );
  const isTaken = codeOf(move.error) === 'exists';
  return (
    <ConfirmDialog
      title={
        <>
          Rename <EntriesName entries={entries} />
        </>
      }
      danger={isTaken}
      confirmLabel={isTaken ? 'Replace' : 'Rename'}
      onConfirm={() => move.mutate(isTaken)}
      onClose={onClose}
      busy={move.isPending}
      disabled={name === '' || to === from}
      error={isTaken ? null : move.error}
    >
      <Field label="New name" hint="A path, such as ../old/ or /conf/app.ini, moves it.">
        <Input
          value={name}
          // Enter that is held down, or pressed twice, must not answer the question that it brought up.
          onKeyDown={(event) => isTaken && event.key === 'Enter' && event.preventDefault()}
          onChange={({ target }) => {
            setName(target.value);
            move.reset();
          }}
        />
      </Field>
      {isTaken && (
        <Callout tone="warn" title={messageOf(move.error)}>
          Replacing it in <EditTarget source={source} /> cannot be undone.
        </Callout>
      )}
      <InUseWarning source={source}>A program can fail if it looks for the old name.</InUseWarning>
    </ConfirmDialog>
  );
}
