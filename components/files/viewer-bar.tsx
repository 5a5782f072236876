import type { ReactNode } from 'react';
import { RelativeTime } from '@/components/ui/relative-time';
import { formatMode, octalMode } from '@/lib/files/mode';
import type { FileEntry } from '@/lib/files/model';
import { FileName } from './entry-name';
import { Size } from './size';

export function ViewerBar({
  entry,
  link,
  children,
}: {
  entry: FileEntry;
  link?: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="flex min-h-10 flex-wrap items-center gap-x-4 gap-y-1 border-b bg-surface py-1.5 pr-1.5 pl-3 text-xs text-muted">
      {link !== undefined && (
        <span className="truncate">
          Link to{' '}
          <span className="mono text-ink">
            <FileName name={link} />
          </span>
        </span>
      )}
      {entry.type === 'file' && (
        <span className="font-medium text-ink">
          <Size bytes={entry.size} diskBytes={entry.diskBytes} />
        </span>
      )}
      <span className="font-mono" title="Owner and group">
        {entry.uid}:{entry.gid}
      </span>
      <span className="font-mono" title={`Mode ${octalMode(entry.mode)}`}>
        {formatMode(entry)}
      </span>
      <span className="mr-auto">
        Modified <RelativeTime time={entry.mtime} />
      </span>
      {children}
    </div>
  );
}
