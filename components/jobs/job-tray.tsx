import { X } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { UndoButton } from '@/components/cleanup/undo-button';
import { useLiveState } from '@/components/host/use-host';
import { buttonClass, IconButton } from '@/components/ui/button';
import { volumeHref } from '@/components/ui/hrefs';
import { AppLink } from '@/components/ui/links';
import { printable } from '@/lib/format';
import type { Job } from '@/lib/jobs/model';
import { JobMark, JobStatus } from './job-status';
import { isRunning, useJobs } from './queries';
import { useRefreshAfter } from './use-refresh-after';

const MOST_SHOWN = 3;
const LINGER_MS = 6000;
const RECOVERY_IS_NEWS_MS = 60 * 60_000;
const DISMISSED = 'stowage.dismissed-recoveries';

const dismissedRecoveries = (): string[] => localStorage.getItem(DISMISSED)?.split(',') ?? [];

/** A recovery happens before anyone is looking, so it is news even though it has ended. */
const isNews = (job: Job, openedAt: number): boolean =>
  job.endedAt === null ||
  Date.parse(job.endedAt) > openedAt ||
  (job.kind === 'recovery' &&
    Date.now() - Date.parse(job.startedAt) < RECOVERY_IS_NEWS_MS &&
    !dismissedRecoveries().includes(job.id));

/** What runs now, and what has ended since the page was opened. */
export function JobTray(): ReactNode {
  const { data: jobs } = useJobs();
  const [openedAt] = useState(Date.now);
  return jobs && <Tray jobs={jobs} openedAt={openedAt} />;
}

function Tray({ jobs, openedAt }: { jobs: Job[]; openedAt: number }): ReactNode {
  const [hidden, setHidden] = useState(() => jobs.filter((job) => !isNews(job, openedAt)).map(({ id }) => id));
  useRefreshAfter(jobs);
  const news = jobs.filter(({ id }) => !hidden.includes(id));

  const dismiss = ({ id, kind }: Job): void => {
    if (kind === 'recovery') localStorage.setItem(DISMISSED, [id, ...dismissedRecoveries()].slice(0, 50).join());
    setHidden((ids) => [...ids, id]);
  };
  const shown = [...news.filter(isRunning), ...news.filter((job) => !isRunning(job))].slice(0, MOST_SHOWN);
  if (shown.length === 0) return null;
  return (
    <section
      aria-label="Jobs"
      className="fixed right-3 bottom-3 z-30 grid max-h-[60dvh] w-[min(24rem,100vw-1.5rem)] grid-cols-1 divide-y overflow-y-auto rounded-lg border bg-raised shadow-lg"
    >
      {shown.map((job) => (
        <TrayItem key={job.id} job={job} onDismiss={() => dismiss(job)} />
      ))}
    </section>
  );
}

function TrayItem({ job, onDismiss }: { job: Job; onDismiss: () => void }): ReactNode {
  const { id, kind, title, state, notes, result } = job;
  const made = useLiveState().host?.volumes.find(({ name }) => name === result?.volume && !result.context);
  const uneventful =
    (state === 'done' || state === 'cancelled') && kind !== 'recovery' && notes.length === 0 && !result?.trashId;
  const [isAttended, setAttended] = useState(false);
  const dismiss = useEffectEvent(onDismiss);
  useEffect(() => {
    const timer = uneventful && !isAttended ? setTimeout(() => dismiss(), LINGER_MS) : undefined;
    return () => clearTimeout(timer);
  }, [uneventful, isAttended]);
  return (
    <div
      className="flex items-start gap-2.5 p-3"
      onPointerEnter={() => setAttended(true)}
      onPointerLeave={() => setAttended(false)}
      onFocus={() => setAttended(true)}
      onBlur={() => setAttended(false)}
    >
      <JobMark job={job} />
      <div className="grid min-w-0 flex-1 grid-cols-1 gap-1.5">
        <p className="font-medium wrap-anywhere">{printable(title)}</p>
        <div aria-live={state === 'running' ? 'off' : 'polite'}>
          <JobStatus job={job} maxNotes={3} />
        </div>
        {state !== 'running' && (
          <div className="flex flex-wrap gap-2">
            {result?.trashId && <UndoButton id={result.trashId} label="Undo" onStarted={onDismiss} />}
            {made && kind !== 'delete' && (
              <AppLink href={volumeHref(made.name)} className={buttonClass('secondary', 'sm')}>
                Open volume
              </AppLink>
            )}
            {result?.context && result.volume && (
              <AppLink
                href={volumeHref(result.volume)}
                params={{ context: result.context }}
                className={buttonClass('secondary', 'sm')}
              >
                Open on {result.context}
              </AppLink>
            )}
            <AppLink href="/activity" params={{ job: id }} className={buttonClass('ghost', 'sm')}>
              Details
            </AppLink>
          </div>
        )}
      </div>
      {state !== 'running' && <IconButton label="Dismiss" icon={X} size="sm" className="-m-1" onClick={onDismiss} />}
    </div>
  );
}
