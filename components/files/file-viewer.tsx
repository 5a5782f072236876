import { File, FileCog, Unlink } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/page';
import { RelativeTime } from '@/components/ui/relative-time';
import { Segmented } from '@/components/ui/segmented';
import { EmptyState, ErrorState, Loading } from '@/components/ui/states';
import { setUrlParams, useUrlState } from '@/components/ui/use-url-state';
import { formatMode, octalMode } from '@/lib/files/mode';
import type { EntryDetails, FileEntry } from '@/lib/files/model';
import { HEAD_BYTES } from '@/lib/files/preview';
import { formatBytes, pluralize } from '@/lib/format';
import { FileName } from './entry-name';
import { useBytes } from './queries';
import type { FileSource } from './source';
import { viewsFor } from './views';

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

function ViewerBar({ entry, link, children }: { entry: FileEntry; link?: string; children?: ReactNode }): ReactNode {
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
        <span className="font-medium text-ink" title={pluralize(entry.size, 'byte')}>
          {formatBytes(entry.size)}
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

function Preview({ source, file, link }: { source: FileSource; file: FileEntry; link?: string }): ReactNode {
  const { data: head, error, refetch } = useBytes(source, file, 0, HEAD_BYTES);
  const [wanted] = useUrlState('view');
  const views = head && file.size > 0 ? viewsFor(file, head) : [];
  const view = views.find(({ value }) => value === wanted) ?? views[0];
  return (
    <>
      <ViewerBar entry={file} link={link}>
        {view && views.length > 1 && (
          <Segmented
            label="View as"
            options={views}
            value={view.value}
            onChange={(value) => setUrlParams({ view: value, offset: null })}
          />
        )}
      </ViewerBar>
      {file.size === 0 && <EmptyState icon={File} title="This file is empty" />}
      <ErrorState error={error} onRetry={() => void refetch()} className="m-3" />
      {!head && !error && file.size > 0 && <Loading />}
      {head && view && <view.Component source={source} file={file} head={head} />}
    </>
  );
}
