import { RefreshCw } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { IconButton } from '@/components/ui/button';
import { ErrorState, Loading } from '@/components/ui/states';
import { useUrlState } from '@/components/ui/use-url-state';
import type { EntryDetails } from '@/lib/files/model';
import { pathSegments } from '@/lib/files/path';
import { Breadcrumbs } from './breadcrumbs';
import { DownloadButton } from './download-button';
import { FileViewer } from './file-viewer';
import { FolderTable } from './folder-table';
import { useEntry, useRefreshFiles } from './queries';
import { Siblings } from './siblings';
import type { FileSource } from './source';

/** The folder or file at `?path=`. */
export function FileBrowser({ source }: { source: FileSource }): ReactNode {
  const [typedPath] = useUrlState('path', '/');
  const path = `/${pathSegments(typedPath).join('/')}`;
  const { data: details, error, refetch } = useEntry(source, path);
  const refresh = useRefreshFiles(source);
  const frame = useRef<HTMLDivElement>(null);

  // The link that was followed is gone: the keyboard carries on from here, and not from the top of the page.
  const shownPath = useRef(path);
  useEffect(() => {
    if (shownPath.current === path || !frame.current) return;
    shownPath.current = path;
    if (document.activeElement === document.body) frame.current.focus({ preventScroll: true });
    if (frame.current.getBoundingClientRect().top < 0) scrollTo({ top: 0 });
  }, [path]);

  const target = details && (details.resolved ?? details.entry);
  return (
    <div ref={frame} tabIndex={-1} className="outline-none">
      <div className="mb-3 flex flex-wrap items-start gap-2">
        <Breadcrumbs root={source.label} path={path} />
        <IconButton label="Refresh" icon={RefreshCw} onClick={() => void refresh()} />
        {target && !error && (target.type === 'file' || (target.type === 'directory' && path !== '/')) && (
          <DownloadButton
            key={path}
            source={source}
            path={path}
            type={target.type}
            label={target.type === 'file' ? 'Download file' : 'Download folder'}
          />
        )}
      </div>
      {error ? (
        <ErrorState error={error} onRetry={() => void refetch()} />
      ) : details ? (
        <EntryView source={source} path={path} details={details} />
      ) : (
        <Loading />
      )}
    </div>
  );
}

function EntryView({ source, path, details }: { source: FileSource; path: string; details: EntryDetails }): ReactNode {
  if ((details.resolved ?? details.entry).type === 'directory')
    return <FolderTable key={path} source={source} path={path} />;
  return (
    <div className="flex items-start gap-4">
      {path !== '/' && <Siblings source={source} path={path} />}
      <FileViewer key={path} source={source} details={details} />
    </div>
  );
}
