import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { ViewLink } from '@/components/ui/links';
import { Card } from '@/components/ui/page';
import { EmptyState, ErrorState, Spinner } from '@/components/ui/states';
import { formatBytes, formatCount, pluralize, printable } from '@/lib/format';
import { shortfalls, type SearchProgress, type SearchSummary } from '@/lib/search/model';
import { HitTable } from './hit-table';
import { useSearch } from './use-search';

function describeWork({ files, bytes, entries, volumes, volumesDone }: SearchProgress, withLines: boolean): string {
  const read = withLines ? `${pluralize(files, 'file')} (${formatBytes(bytes)})` : pluralize(entries, 'name');
  if (volumes === 1) return `${read} searched`;
  return `${read} searched, ${volumesDone < volumes ? `${formatCount(volumesDone)} of` : 'in'} ${pluralize(volumes, 'volume')}`;
}

function Shortfalls({ summary, caps }: { summary: SearchSummary; caps: string }): ReactNode {
  return (
    <Callout tone="warn" title={shortfalls(summary).join(' ')}>
      {(summary.stoppedBy !== null || summary.filesCapped > 0) && <p>{caps} Narrow it by name, volume or folder.</p>}
      {summary.problems.map((problem, index) => (
        <p key={index} className="mono">
          {printable(problem)}
        </p>
      ))}
    </Callout>
  );
}

export function SearchResults({ url, withLines, caps }: { url: string; withLines: boolean; caps: string }): ReactNode {
  const { status, hits, progress, summary, error, cancel } = useSearch(url);
  const work = summary ?? progress;
  return (
    <section aria-label="Results" aria-busy={status === 'running'} className="grid grid-cols-1 gap-3">
      {(status !== 'failed' || work) && (
        <div className="flex min-h-7 flex-wrap items-center gap-x-3 gap-y-1">
          {status === 'running' && <Spinner className="text-muted" />}
          <p role="status">
            <span className="font-medium">
              {pluralize(hits.length, 'hit')}
              {status === 'running' && ' so far'}
            </span>
            {work && <span className="text-muted"> · {describeWork(work, withLines)}</span>}
          </p>
          {summary && summary.binarySkipped > 0 && (
            <p className="text-muted">
              {pluralize(summary.binarySkipped, 'binary file')} left out.{' '}
              <ViewLink changes={{ binary: '1' }} className="link">
                Include binary files
              </ViewLink>
            </p>
          )}
          {status === 'running' && (
            <Button size="sm" className="ml-auto" onClick={cancel}>
              Cancel
            </Button>
          )}
        </div>
      )}
      <ErrorState error={error} />
      {status === 'cancelled' && <Callout tone="warn" title="Cancelled, so there may be more hits." />}
      {summary && !summary.complete && <Shortfalls summary={summary} caps={caps} />}
      {hits.length > 0 && <HitTable hits={hits} withLines={withLines} />}
      {hits.length === 0 && summary?.complete && (
        <Card>
          <EmptyState icon={SearchX} title="Nothing found" />
        </Card>
      )}
    </section>
  );
}
