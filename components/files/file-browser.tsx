import { RefreshCw, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { buttonClass, IconButton } from '@/components/ui/button';
import { AppLink } from '@/components/ui/links';
import { ErrorState, Loading } from '@/components/ui/states';
import { useUrlState } from '@/components/ui/use-url-state';
import type { EntryDetails } from '@/lib/files/model';
import { Breadcrumbs } from './breadcrumbs';
import { DownloadButton } from './download-button';
import { AddMenu } from './edit/add-menu';
import { useHasDraft } from './edit/drafts';
import { EntryMenu } from './edit/entry-menu';
import { useCanEdit } from './edit/use-editing';
import { FileViewer } from './file-viewer';
import { FolderTable } from './folder-table';
import { useEntry, useRefreshFiles } from './queries';
import { Siblings } from './siblings';
import type { FileSource } from './source';
import { DropZone } from './upload/drop-zone';
import { UploadPanel } from './upload/upload-panel';
import { useOpenPath } from './use-open-path';

/** The folder or file at `?path=`. */
export function FileBrowser({ source }: { source: FileSource }): ReactNode {
  const { path, frame } = useOpenPath();
  const { data: details, error, refetch } = useEntry(source, path);
  const refresh = useRefreshFiles(source);
  const [view] = useUrlState('view');
  // Unsaved text, and a log that is being rotated, outlast their file.
  const failure = details && (view === 'edit' || view === 'follow') ? null : error;
  return (
    <div ref={frame}>
      <div className="mb-3 flex flex-wrap items-start gap-2">
        <Breadcrumbs root={source.label} path={path} />
        <div className="flex flex-wrap gap-2">
          <IconButton label="Refresh" icon={RefreshCw} onClick={() => void refresh()} />
          {details && !error && <EntryTools key={path} source={source} path={path} details={details} />}
        </div>
      </div>
      <UploadPanel source={source} />
      {failure ? (
        <ErrorState error={failure} onRetry={() => void refetch()} />
      ) : details ? (
        <EntryView source={source} path={path} details={details} />
      ) : (
        <Loading />
      )}
    </div>
  );
}

interface EntryProps {
  source: FileSource;
  path: string;
  details: EntryDetails;
}

function EntryTools({ source, path, details: { entry, resolved } }: EntryProps): ReactNode {
  const canEdit = useCanEdit(source);
  // Renaming or deleting would strand the unsaved text.
  const hasDraft = useHasDraft(source, entry.path);
  const { volume } = source;
  const folder = resolved?.type === 'directory' ? resolved : undefined;
  return (
    <>
      {folder && volume !== undefined && (
        <AppLink href="/search" params={{ volume, path: folder.path }} className={buttonClass()}>
          <Search /> <span className="max-sm:sr-only">Search here</span>
        </AppLink>
      )}
      {resolved?.type === 'file' && <DownloadButton source={source} path={path} type="file" label="Download file" />}
      {folder && path !== '/' && (
        <DownloadButton source={source} path={path} type="directory" label="Download folder" />
      )}
      {canEdit && folder && (
        <>
          <AddMenu source={source} folder={folder} />
          <DropZone source={source} folder={folder.path} />
        </>
      )}
      {canEdit && !hasDraft && <EntryMenu source={source} entry={entry} openedAs={path} />}
    </>
  );
}

function EntryView({ source, path, details }: EntryProps): ReactNode {
  if ((details.resolved ?? details.entry).type === 'directory')
    return <FolderTable key={path} source={source} path={path} />;
  return (
    <div className="flex items-start gap-4">
      {path !== '/' && <Siblings source={source} path={path} />}
      <FileViewer key={path} source={source} details={details} />
    </div>
  );
}
