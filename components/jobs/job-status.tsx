import { Ban, CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession } from '@/components/session/use-api';
import { Button } from '@/components/ui/button';
import { ErrorLines, ErrorState, ProgressBar, Spinner } from '@/components/ui/states';
import { formatCount, printable } from '@/lib/format';
import type { Job } from '@/lib/jobs/model';
import { describeBytes } from '@/lib/jobs/progress';
import { useStartJob } from './queries';

const MARKS = {
  done: <CircleCheck className="text-ok" />,
  failed: <CircleAlert className="text-danger" />,
  cancelled: <Ban className="text-muted" />,
  interrupted: <TriangleAlert className="text-warn" />,
  running: <Spinner className="text-accent" />,
};

export function JobMark({ job: { state } }: { job: Job }): ReactNode {
  return (
    <span role="img" aria-label={state} title={state} className="mt-0.5">
      {MARKS[state]}
    </span>
  );
}

export function JobProgress({ job: { id, title, progress } }: { job: Job }): ReactNode {
  const { readOnly } = useSession();
  const cancel = useStartJob();
  const { step, bytes, total } = progress;
  return (
    <div className="grid grid-cols-1 gap-1.5">
      <ProgressBar label={title} value={total && bytes <= total ? bytes / total : null} />
      <div className="flex items-start justify-between gap-3">
        <p className="min-w-0 text-xs text-muted wrap-anywhere">
          {printable(step)}
          <span className="block">{describeBytes(progress) || '\u00a0'}</span>
        </p>
        {!readOnly && (
          <Button
            size="sm"
            busy={cancel.isPending || cancel.isSuccess}
            onClick={() => cancel.mutate({ path: `/api/jobs/${id}/cancel`, json: {} })}
          >
            Cancel
          </Button>
        )}
      </div>
      <ErrorState error={cancel.error} />
    </div>
  );
}

/** How a job is going, or how it ended, with the first `maxNotes` of its notes. */
export function JobStatus({ job, maxNotes = Infinity }: { job: Job; maxNotes?: number }): ReactNode {
  const { state, result, error, notes } = job;
  if (state === 'running') return <JobProgress job={job} />;
  return (
    <div className="space-y-1 text-muted wrap-anywhere">
      <p className={state === 'failed' ? 'text-danger' : undefined}>
        {printable(result?.summary ?? error?.message ?? '')}
      </p>
      {error && <ErrorLines error={error} />}
      {notes.slice(0, maxNotes).map((note, index) => (
        <p key={index} className="text-xs">
          {printable(note)}
        </p>
      ))}
      {notes.length > maxNotes && <p className="text-xs">and {formatCount(notes.length - maxNotes)} more</p>}
    </div>
  );
}
