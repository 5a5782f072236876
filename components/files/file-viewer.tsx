import { FileCog, Unlink } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/page';
import { EmptyState } from '@/components/ui/states';
import type { EntryDetails } from '@/lib/files/model';
import { Preview } from './preview';
import type { FileSource } from './source';
import { ViewerBar } from './viewer-bar';

const SPECIAL_NAMES = { fifo: 'a FIFO (named pipe)', socket: 'a socket', device: 'a device' };

/** Anything but a folder. */
export function FileViewer({ source, details }: { source: FileSource; details: EntryDetails }): ReactNode {
  const { entry, resolved, unresolvedBecause } = details;
  const target = resolved ?? entry;
  return (
    <Card role="region" aria-label="File preview" className="flex-1">
      {target.type === 'file' ? (
        <Preview source={source} file={{ ...target, path: entry.path }} link={entry.target} />
      ) : (
        <>
          <ViewerBar entry={target} link={entry.target} />
          {target.type === 'symlink' ? (
            <EmptyState icon={Unlink} title="This link cannot be followed">
              {unresolvedBecause}
            </EmptyState>
          ) : (
            <EmptyState
              icon={FileCog}
              title={`This is ${target.special ? SPECIAL_NAMES[target.special] : 'not a regular file'}`}
            >
              It has no stored contents to show or download.
            </EmptyState>
          )}
        </>
      )}
    </Card>
  );
}
