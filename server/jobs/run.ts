import { cancelled, StowageError, toStowageError } from '@/lib/api/errors';
import type { Job, Outcome } from '@/lib/jobs/model';
import type { Host } from '../host/host';
import type { JsonResponse } from '../http/responses';
import { settings } from '../runtime/settings';
import { finishBeforeExit, shutdownSignal } from '../runtime/shutdown';
import { forgetOldJobs, hasJob, isCancelRequested, saveJob } from './activity';
import { type JobContext, type Task } from './context';
import { thisProcess } from './owner';
import { newId } from './records';

const SAVE_EVERY_MS = 250;
const MAX_NOTES = 320;

export interface JobOptions {
  id?: string;
  /** Cancels the job. Without it, the job outlives whoever started it. */
  signal?: AbortSignal;
  /** Hears of each step and of progress, and last of the job's end. */
  onChange?: (job: Job) => void;
  onNote?: (note: string) => void;
}

function newJob({ kind, title, volumes }: Task, id: string): Job {
  const origin = settings.token === undefined ? 'cli' : 'dashboard';
  const progress = { step: '', bytes: 0, total: null, bytesPerSecond: 0 };
  return {
    id,
    kind,
    title,
    volumes,
    origin,
    state: 'running',
    startedAt: new Date().toISOString(),
    endedAt: null,
    progress,
    notes: [],
  };
}

async function execute<Result extends Outcome>(host: Host, task: Task<Result>, options: JobOptions): Promise<Result> {
  const { id = newId(), onChange, onNote } = options;
  if (hasJob(id)) throw new StowageError(409, 'job_exists', `There is a job ${id} already.`);
  const job = newJob(task, id);
  const stored = { version: 1, engine: await host.engineKey(), owner: await thisProcess(), job } as const;
  const cancel = new AbortController();
  const abort = (): void => cancel.abort(cancelled());
  const causes = [shutdownSignal, ...(options.signal ? [options.signal] : [])];
  for (const cause of causes) cause.addEventListener('abort', abort);
  if (causes.some(({ aborted }) => aborted)) abort();

  let stepStartedAt: number | undefined;
  const publish = (): void => {
    if (stepStartedAt === undefined && !job.result) return;
    job.progress.bytesPerSecond = Math.round(
      (job.progress.bytes * 1000) / Math.max(1, Date.now() - (stepStartedAt ?? 0)),
    );
    saveJob(stored);
    onChange?.(job);
  };
  const ticker = setInterval(() => (isCancelRequested(id) && abort(), publish()), SAVE_EVERY_MS);
  const context: JobContext = {
    title: task.title,
    signal: cancel.signal,
    step(step, total) {
      stepStartedAt = Date.now();
      job.progress = { step, bytes: 0, total: total ?? null, bytesPerSecond: 0 };
      publish();
    },
    advance: (bytes) => void (job.progress.bytes += bytes),
    note(note) {
      if (job.notes.length < MAX_NOTES) job.notes.push(note);
      onNote?.(note);
    },
  };
  try {
    const result = await task.run(context);
    Object.assign(job, { state: result.failed ? 'failed' : result.cancelled ? 'cancelled' : 'done', result });
    return result;
  } catch (thrown) {
    const failure = toStowageError(thrown);
    // A cancel makes other things fail, but what could not be put right afterwards must be told.
    const error =
      cancel.signal.aborted && !['unfinished', 'restart_failed'].includes(failure.code) ? cancelled() : failure;
    Object.assign(job, { state: error.code === 'cancelled' ? 'cancelled' : 'failed', error: error.body });
    throw error;
  } finally {
    clearInterval(ticker);
    for (const cause of causes) cause.removeEventListener('abort', abort);
    job.endedAt = new Date().toISOString();
    publish();
    forgetOldJobs();
  }
}

/** Runs a task with progress, cancel and an entry in the activity list. Shutdown cancels it, and waits for its clean-up. */
export const runJob = <Result extends Outcome>(
  host: Host,
  task: Task<Result>,
  options: JobOptions = {},
): Promise<Result> => finishBeforeExit(execute(host, task, options));

/**
 * For a route. A refusal is an error reply. Otherwise the reply is the job: as soon as it is under way (202), or, with
 * `wait`, at its end, when a failure is an error reply too.
 */
export function jobResponse(
  host: Host,
  task: Task,
  { wait, id }: { wait: boolean; id?: string },
): Promise<JsonResponse<{ job: Job }>> {
  return new Promise((resolve, reject) => {
    let answered = false;
    const onChange = (job: Job): void => {
      if (answered || job.error || (wait && job.state === 'running')) return;
      answered = true;
      resolve(Response.json({ job }, { status: job.state === 'running' ? 202 : 200 }));
    };
    runJob(host, task, { id, onChange }).catch(reject);
  });
}
