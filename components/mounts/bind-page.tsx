'use client';

import { FolderX } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { DownloadButton } from '@/components/files/download-button';
import { FileBrowser } from '@/components/files/file-browser';
import { useUsage } from '@/components/files/queries';
import type { FileSource } from '@/components/files/source';
import { useHost } from '@/components/host/use-host';
import { SpaceView } from '@/components/space/space-view';
import { Badge } from '@/components/ui/badge';
import { buttonClass } from '@/components/ui/button';
import { Fact, Facts } from '@/components/ui/facts';
import { AppLink } from '@/components/ui/links';
import { PageHeader, Stack } from '@/components/ui/page';
import { EmptyState, ErrorState, Loading } from '@/components/ui/states';
import { Tabs } from '@/components/ui/tabs';
import { setUrlParams, useUrlState } from '@/components/ui/use-url-state';
import type { FileEntry } from '@/lib/files/model';
import { formatBytes, pluralize, printable } from '@/lib/format';
import { bindUses, tidyHostPath } from '@/lib/mounts/binds';
import { mountRows } from '@/lib/mounts/rows';
import { overlapsWith } from '@/lib/mounts/sharing';
import { bindSource } from './bind-source';
import { FileSystemFacts } from './file-system-facts';
import { MountDialog } from './mount-dialog';
import { Ownership } from './mount-facts';
import { useBind } from './queries';
import { OverlapTable } from './shared-paths';

function FolderSize({ source }: { source: FileSource }): ReactNode {
  const { data: usage, error } = useUsage(source, '/');
  if (usage) return `${formatBytes(usage.bytes)} in ${pluralize(usage.files, 'file')}`;
  return error ? <span title={error.message}>size unknown</span> : 'measuring…';
}

function Summary({ source, entry }: { source: FileSource; entry: FileEntry }): ReactNode {
  if (entry.type === 'file') return `A single file on the Docker host · ${formatBytes(entry.size)}`;
  if (entry.type !== 'directory') return `A ${entry.special ?? entry.type} on the Docker host`;
  return (
    <>
      A folder on the Docker host · <FolderSize source={source} />
    </>
  );
}

function MountedPath({ path }: { path: string }): ReactNode {
  const host = useHost();
  const source = bindSource(host, path);
  const { data, error, refetch } = useBind(source);
  const entry = error ? undefined : data?.entry;
  const isFolder = entry?.type === 'directory';

  // A single file is served as a folder that holds only it; go straight to the file.
  const [shownPath] = useUrlState('path');
  const file = entry && !isFolder ? entry.path : undefined;
  useEffect(() => {
    if (file && !shownPath) setUrlParams({ path: file });
  }, [file, shownPath]);

  const overlaps = overlapsWith(mountRows(host), path);
  const ifFound = (content: ReactNode): ReactNode =>
    entry ? content : error ? <ErrorState error={error} onRetry={() => void refetch()} /> : <Loading />;
  const details = (
    <Stack>
      <Facts>
        <Fact label="Host path" copy={path} />
        <Fact label="Owner">
          <Ownership entry={entry} error={error} />
        </Fact>
      </Facts>
      <FileSystemFacts source={source} />
    </Stack>
  );
  return (
    <>
      <PageHeader
        parent={{ label: 'Mounts', href: '/mounts' }}
        title={printable(path)}
        badges={<Badge title="Stowage only reads bind mounts">bind mount</Badge>}
        description={entry && <Summary source={source} entry={entry} />}
        actions={
          isFolder && (
            <DownloadButton source={source} path="/" type="directory" label="Download all" variant="primary" />
          )
        }
      />
      <Tabs
        label="Bind mount"
        tabs={[
          { id: 'files', label: 'Files', content: ifFound(<FileBrowser source={source} />) },
          ...(file ? [] : [{ id: 'space', label: 'Space', content: ifFound(<SpaceView source={source} />) }]),
          {
            id: 'users',
            label: 'Used by',
            count: overlaps.length,
            content: <OverlapTable label="Containers that reach this path" overlaps={overlaps} />,
          },
          { id: 'details', label: 'Details', content: ifFound(details) },
        ]}
      />
      <MountDialog />
    </>
  );
}

/** The host path at `?source=`. */
export function BindPage(): ReactNode {
  const path = tidyHostPath(useUrlState('source')[0]);
  if (bindUses(useHost(), path).length > 0) return <MountedPath key={path} path={path} />;
  const back = (
    <AppLink href="/mounts" params={{ kind: 'bind' }} className={buttonClass()}>
      See the bind mounts
    </AppLink>
  );
  return (
    <>
      <PageHeader parent={{ label: 'Mounts', href: '/mounts' }} title={printable(path) || 'Bind mount'} />
      <EmptyState icon={FolderX} title="No container mounts this path" action={back}>
        Stowage opens a path of the host only while some container, running or stopped, mounts it.
      </EmptyState>
    </>
  );
}
