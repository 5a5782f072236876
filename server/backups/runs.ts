import { createHash } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { codeOf, messageOf } from '@/lib/api/errors';
import type { BackedUp, Failure, Run, Selection } from '@/lib/backups/model';
import { selectedVolumes } from '@/lib/backups/selection';
import type { Host } from '../host/host';
import type { JobContext } from '../jobs/context';
import { isAlive, thisProcess, type Owner } from '../jobs/owner';
import { homePath, listHome, readRecord } from '../jobs/records';
import { writeFileAtomically } from '../runtime/atomic-file';
import { settings } from '../runtime/settings';
import { shutdownSignal } from '../runtime/shutdown';

/** `backup-runs/KEY.json`: a schedule's last run, or the last of a backup outside any schedule unless it went well. */
interface StoredRun {
  version: 1;
  engine: string;
  owner: Owner;
  run: Run;
}

const runPath = (key: string): string => homePath('backup-runs', `${key}.json`);

export async function saveRun(key: string, engine: string, run: Run): Promise<void> {
  const stored: StoredRun = { version: 1, engine, owner: await thisProcess(), run };
  await writeFileAtomically(runPath(key), JSON.stringify(stored));
}

export const forgetRun = (key: string): Promise<void> => rm(runPath(key), { force: true });

export async function readRun(key: string, engine: string): Promise<Run | null> {
  const seen = readRecord<StoredRun>(runPath(key));
  if (seen?.engine !== engine) return null;
  if (seen.run.state !== 'running' || (await isAlive(seen.owner))) return seen.run;
  // It may have ended well between the two looks.
  const run = readRecord<StoredRun>(runPath(key))?.run ?? null;
  if (run?.state !== 'running') return run;
  return { ...run, state: 'failed', failures: [{ volume: null, message: 'Stowage was ended before it was done.' }] };
}

export async function listRuns(engine: string): Promise<Run[]> {
  const runs = listHome('backup-runs').map((name) => readRun(name.replace(/\.json$/, ''), engine));
  return (await Promise.all(runs)).filter((run) => run !== null);
}

export const ended = (run: Run, failures: Failure[]): Run => ({
  ...run,
  state: failures.length > 0 ? 'failed' : 'done',
  endedAt: new Date().toISOString(),
  failures,
});

export const beginning = (scheduleId: string | null, volumes: string[]): Run => ({
  scheduleId,
  volumes,
  state: 'running',
  startedAt: new Date().toISOString(),
  endedAt: null,
  failures: [],
});

const keyOf = (engine: string, { volumes, project }: Selection): string =>
  createHash('sha256')
    .update(JSON.stringify([engine, volumes.toSorted(), project]))
    .digest('hex');

const isMistyped = (error: unknown): boolean => codeOf(error)?.startsWith('no_such_') ?? false;

/** The record is written first, so that a run that is killed counts as failed too. */
export async function recordRun(
  host: Host,
  selection: Selection,
  scheduleId: string | null,
  job: JobContext,
  work: (job: JobContext) => Promise<BackedUp>,
): Promise<BackedUp> {
  const engine = await host.engineKey();
  const key = scheduleId ?? keyOf(engine, selection);
  const earlier = await readRun(key, engine);
  const run = beginning(scheduleId, selectedVolumes(await host.snapshot(), selection));
  await saveRun(key, engine, run);
  let begun = false;
  const step: JobContext['step'] = (...args) => {
    begun = true;
    job.step(...args);
  };
  try {
    const result = await work({ ...job, step });
    await (scheduleId || result.failed ? saveRun(key, engine, ended(run, result.failures)) : forgetRun(key));
    return result;
  } catch (error) {
    const cancelled = job.signal.aborted;
    // Whoever cancels a backup, or is refused in a dialog or a terminal, knows already. A cron job has no such reader.
    const watched = settings.token !== undefined || process.stderr.isTTY;
    const known = cancelled ? watched || !shutdownSignal.aborted : !begun && (watched || isMistyped(error));
    const message = cancelled ? 'It was cancelled, or Stowage was ended.' : messageOf(error);
    const last = !scheduleId && known ? earlier : ended(run, [{ volume: null, message }]);
    await (last && last.state !== 'running' ? saveRun(key, engine, last) : forgetRun(key)).catch(() => undefined);
    throw error;
  }
}
