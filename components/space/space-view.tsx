import { FolderOpen, RefreshCw } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { Breadcrumbs } from '@/components/files/breadcrumbs';
import { useEntry, useRefreshFiles, useSourceQuery } from '@/components/files/queries';
import type { FileSource } from '@/components/files/source';
import { useOpenPath } from '@/components/files/use-open-path';
import { buttonClass, IconButton } from '@/components/ui/button';
import { ViewLink } from '@/components/ui/links';
import { Stack } from '@/components/ui/page';
import { Segmented } from '@/components/ui/segmented';
import { EmptyState, ErrorState, Loading } from '@/components/ui/states';
import { useUrlState } from '@/components/ui/use-url-state';
import { displayPath, parentPath } from '@/lib/files/path';
import type { SpaceMeasure, SpaceReport } from '@/lib/files/space';
import { formatBytes, formatList, pluralize, printable } from '@/lib/format';
import { SpaceTables } from './space-tables';

const Treemap = lazy(() => import('./treemap').then((module) => ({ default: module.Treemap })));

// Going back up should not walk the whole tree again.
const FRESH_MS = 30_000;

const MEASURES = [
  { value: 'diskBytes', label: 'On disk' },
  { value: 'bytes', label: 'File size' },
] as const;

function Summary({ report: { tree, repeatedLinks, otherFileSystems } }: { report: SpaceReport }): ReactNode {
  return (
    <p className="mb-3 wrap-anywhere text-muted">
      <b className="font-semibold text-ink" title={pluralize(tree.diskBytes, 'byte')}>
        {formatBytes(tree.diskBytes)} on disk
      </b>{' '}
      for <span title={pluralize(tree.bytes, 'byte')}>{formatBytes(tree.bytes)}</span> in{' '}
      {pluralize(tree.files, 'file')} and {pluralize(tree.folders, 'folder')}.
      {repeatedLinks > 0 && ` Hard links count once, which leaves out ${pluralize(repeatedLinks, 'name')}.`}
      {otherFileSystems.length > 0 &&
        ` Not counted, as other file systems: ${printable(displayPath(formatList(otherFileSystems)))}.`}
    </p>
  );
}

/** Where the space went, in the folder that the file browser has open. */
export function SpaceView({ source }: { source: FileSource }): ReactNode {
  const { path: opened, frame } = useOpenPath();
  const entry = useEntry(source, opened);
  const path = entry.data && entry.data.resolved?.type !== 'directory' ? parentPath(opened) : opened;
  const [wanted, setMeasure] = useUrlState('by', 'diskBytes');
  const by: SpaceMeasure = wanted === 'bytes' ? 'bytes' : 'diskBytes';
  const {
    data: report,
    error,
    isFetching,
  } = useSourceQuery<SpaceReport>(
    source,
    '/space',
    { path, by },
    { enabled: entry.isSuccess, staleTime: FRESH_MS, refetchOnWindowFocus: false },
  );
  const refresh = useRefreshFiles(source);
  const failure = entry.error ?? error;
  return (
    <div ref={frame}>
      <div className="mb-2 flex flex-wrap items-center gap-2">
        <Breadcrumbs root={source.label} path={path} />
        <div className="flex items-center gap-2">
          <IconButton label="Measure again" icon={RefreshCw} busy={isFetching} onClick={() => void refresh()} />
          <Segmented label="Measure" options={MEASURES} value={by} onChange={setMeasure} />
          <ViewLink changes={{ tab: null, by: null, path: path === '/' ? null : path }} className={buttonClass()}>
            <FolderOpen /> Browse
          </ViewLink>
        </div>
      </div>
      <ErrorState error={failure} onRetry={() => void refresh()} />
      {!report && !failure && <Loading label="Measuring" />}
      {report && <Summary report={report} />}
      {report?.tree.children?.length === 0 && <EmptyState icon={FolderOpen} title="This folder is empty" />}
      {report && Boolean(report.tree.children?.length) && (
        <Stack>
          {report.tree.children?.some((child) => child[by] > 0) && (
            <div className="h-[clamp(16rem,45dvh,30rem)]">
              <Suspense>
                <Treemap folder={report.tree} by={by} />
              </Suspense>
            </div>
          )}
          <SpaceTables key={path} report={report} by={by} />
        </Stack>
      )}
    </div>
  );
}
