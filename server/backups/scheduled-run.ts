import { messageOf, StowageError } from '@/lib/api/errors';
import type { BackedUp, Schedule } from '@/lib/backups/model';
import type { Host } from '../host/host';
import { hostFor } from '../host/registry';
import type { Task } from '../jobs/context';
import { runJob } from '../jobs/run';
import { backupTask } from './backup';
import { tryLock } from './hold';
import { beginning, ended, readRun, saveRun } from './runs';
import { readSchedule, requireSchedule, type StoredSchedule } from './schedules';

/** After a suspend, containers are not stopped at an hour that nobody chose. */
const LATEST_STOP_MS = 15 * 60_000;
/** Long enough for one of two dashboards that ask at the same instant to win. */
const CONTEST_MS = 1000;

const lockSchedule = (host: Host, id: string): ReturnType<typeof tryLock> =>
  tryLock(host, `/schedule/${id}`, CONTEST_MS);

function scheduleTask(host: Host, schedule: Schedule): Task<BackedUp> {
  const task = backupTask(host, schedule, schedule.id);
  return {
    ...task,
    title: `${task.title}, as scheduled`,
    run(job) {
      // With a first step, even a refusal gets its entry in the activity list.
      job.step('Starting');
      return task.run(job);
    },
  };
}

export async function runNowTask(host: Host, id: string): Promise<Task<BackedUp>> {
  const task = scheduleTask(host, await requireSchedule(host, id));
  return {
    ...task,
    async run(job) {
      const unlock = await lockSchedule(host, id);
      if (!unlock) throw new StowageError(409, 'schedule_running', 'This schedule is running already.');
      return task.run(job).finally(unlock);
    },
  };
}

async function isOwed({ engine, schedule }: StoredSchedule, due: Date): Promise<boolean> {
  const last = await readRun(schedule.id, engine);
  return !last || (last.state !== 'running' && Date.parse(last.endedAt ?? last.startedAt) <= due.getTime());
}

/** Nothing if the context leads to another engine here, as `default` may in two dashboards that share a home. */
async function hostOf({ context, engine }: StoredSchedule): Promise<Host | undefined> {
  const host = hostFor(context);
  await host.freshSnapshot();
  return (await host.engineKey()) === engine ? host : undefined;
}

/** Every dashboard calls this at the due time. The lock and the run's record let only one of them run it. */
export async function runDue(id: string, due: Date): Promise<BackedUp | undefined> {
  const stored = readSchedule(id);
  if (!stored || stored.schedule.paused) return undefined;
  const { schedule, engine } = stored;
  if (schedule.stop && Date.now() - due.getTime() > LATEST_STOP_MS) return undefined;
  const host = await hostOf(stored).catch(async (error: unknown) => {
    const failed = ended(beginning(id, schedule.volumes), [{ volume: null, message: messageOf(error) }]);
    const at = due.toISOString();
    // Dated at the due time, so that it stays owed to another dashboard that does reach the engine.
    if (await isOwed(stored, due)) await saveRun(id, engine, { ...failed, startedAt: at, endedAt: at });
    throw error;
  });
  const unlock = host && (await lockSchedule(host, id));
  if (!unlock) return undefined;
  try {
    return (await isOwed(stored, due)) ? await runJob(host, scheduleTask(host, schedule)) : undefined;
  } finally {
    unlock();
  }
}
