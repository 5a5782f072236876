'use client';

import clsx from 'clsx';
import { Activity } from 'lucide-react';
import type { ReactNode } from 'react';
import { UndoButton } from '@/components/cleanup/undo-button';
import { Badge } from '@/components/ui/badge';
import { buttonClass } from '@/components/ui/button';
import { ViewLink } from '@/components/ui/links';
import { Card, PageHeader } from '@/components/ui/page';
import { RelativeTime } from '@/components/ui/relative-time';
import { EmptyState, ErrorState, Loading } from '@/components/ui/states';
import { useUrlState } from '@/components/ui/use-url-state';
import { printable } from '@/lib/format';
import type { Job } from '@/lib/jobs/model';
import { hasLongResult, JobResult } from './job-result';
import { JobMark, JobStatus } from './job-status';
import { useJobs } from './queries';

// The command line's jobs announce themselves to nobody.
const IDLE_MS = 3000;
const NOTES_WHEN_CLOSED = 2;

export function ActivityPage(): ReactNode {
  const { data: jobs, error, refetch } = useJobs(IDLE_MS);
  const [open] = useUrlState('job');
  return (
    <>
      <PageHeader
        title="Activity"
        description="What Stowage is doing and has done on this host, from here and from the command line."
      />
      <ErrorState error={error} onRetry={() => void refetch()} className="mb-4" />
      {!jobs && !error && <Loading />}
      {jobs && (
        <Card>
          {jobs.length === 0 ? (
            <EmptyState icon={Activity} title="Nothing has been done yet">
              Exports, restores, clones and clean-ups appear here.
            </EmptyState>
          ) : (
            <ul aria-label="Activity" className="divide-y">
              {jobs.map((job) => (
                <JobRow key={job.id} job={job} open={job.id === open} />
              ))}
            </ul>
          )}
        </Card>
      )}
    </>
  );
}

const reveal = (row: HTMLElement | null): void => row?.scrollIntoView({ block: 'nearest' });

function JobRow({ job, open }: { job: Job; open: boolean }): ReactNode {
  const { id, title, origin, startedAt, notes, result } = job;
  return (
    <li ref={open ? reveal : undefined} className={clsx('flex items-start gap-2.5 px-3 py-2.5', open && 'bg-surface')}>
      <JobMark job={job} />
      <div className="grid min-w-0 flex-1 grid-cols-1 gap-1">
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <span className="font-medium wrap-anywhere">{printable(title)}</span>
          {origin === 'cli' && <Badge>command line</Badge>}
          <RelativeTime time={startedAt} className="text-muted sm:ml-auto" />
        </div>
        <div className="flex flex-wrap items-start gap-2">
          <div className="min-w-0 flex-[1_1_16rem]">
            <JobStatus job={job} maxNotes={open ? Infinity : NOTES_WHEN_CLOSED} />
          </div>
          {result?.trashId && <UndoButton id={result.trashId} label="Undo" />}
          {(hasLongResult(job) || notes.length > NOTES_WHEN_CLOSED) && (
            <ViewLink changes={{ job: open ? null : id }} className={buttonClass('secondary', 'sm')}>
              {open ? 'Hide details' : 'Details'}
            </ViewLink>
          )}
        </div>
        {open && hasLongResult(job) && <JobResult id={id} />}
      </div>
    </li>
  );
}
