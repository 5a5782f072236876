import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import type { FileEntry } from '@/lib/files/model';
import { formatBytes, pluralize, printable } from '@/lib/format';
import { EditTarget } from '../edit/edit-target';
import { EntryList } from '../edit/entry-list';
import { InUseWarning } from '../edit/in-use-warning';
import type { FileSource } from '../source';
import type { Upload } from './run-upload';

const detail = ({ target, size, hardLinks }: FileEntry): string =>
  target === undefined
    ? formatBytes(size) + (hardLinks ? ', under this name only' : '')
    : `replaces its target, ${printable(target)}`;

export function ConflictDialog({ source, upload }: { source: FileSource; upload: Upload }): ReactNode {
  const { conflicts, answer, cancel } = upload;
  return (
    <Dialog
      title={`Replace ${pluralize(conflicts.length, 'existing file')}?`}
      onClose={cancel}
      footer={
        <>
          <Button onClick={cancel}>Cancel</Button>
          <Button onClick={() => answer('skip')}>Keep existing</Button>
          <Button variant="danger" onClick={() => answer('replace')}>
            Replace
          </Button>
        </>
      }
    >
      <EntryList entries={conflicts} detail={detail} />
      <p>
        A replaced file in <EditTarget source={source} /> keeps its owner and mode. Its old contents cannot be brought
        back.
      </p>
      <InUseWarning source={source} />
    </Dialog>
  );
}
