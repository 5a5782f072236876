import { watch } from 'node:fs';
import { Cron } from 'croner';
import { messageOf } from '@/lib/api/errors';
import type { Schedule } from '@/lib/backups/model';
import { describeSelection } from '@/lib/backups/selection';
import { CRON_MODE } from '@/lib/backups/timing';
import { homeFolder, settings } from '../runtime/settings';
import { shutdownSignal } from '../runtime/shutdown';
import { runDue } from './scheduled-run';
import { scheduleChanges, storedSchedules } from './schedules';

type Say = (line: string) => void;

function startTimer(schedule: Schedule, say: Say): Cron {
  const timer = new Cron(schedule.cron, { timezone: schedule.timezone, mode: CRON_MODE, unref: true });
  const complain = (message: string): void => say(`The backup of ${describeSelection(schedule)} failed: ${message}`);
  let due = timer.nextRun();
  return timer.schedule(() => {
    const owed = due;
    due = timer.nextRun();
    if (!owed || shutdownSignal.aborted) return;
    runDue(schedule.id, owed).then(
      (result) => result?.failures.forEach(({ message }) => complain(message)),
      (error: unknown) => complain(messageOf(error)),
    );
  });
}

/** Runs the schedules of every context for as long as the dashboard does. Between runs it asks no engine anything. */
export function startScheduler(say: Say): void {
  if (settings.readOnly) {
    if (storedSchedules().length > 0) say('This dashboard is read-only, so it runs no scheduled backup.');
    return;
  }
  const timers = new Map<string, Cron>();
  function reload(): void {
    const active = storedSchedules().flatMap(({ schedule }) => (schedule.paused ? [] : schedule));
    const wanted = new Map(active.map((schedule) => [JSON.stringify(schedule), schedule]));
    for (const [key, timer] of timers) {
      if (wanted.has(key)) continue;
      timer.stop();
      timers.delete(key);
    }
    for (const [key, schedule] of wanted) {
      try {
        if (!timers.has(key)) timers.set(key, startTimer(schedule, say));
      } catch (error) {
        say(`The schedule ${schedule.id} cannot run: ${messageOf(error)}`);
      }
    }
  }
  scheduleChanges.on('change', reload);
  const unwatched = (error: unknown): void =>
    say(`Schedules that another dashboard changes will be noticed only at the next start: ${messageOf(error)}`);
  try {
    watch(homeFolder('schedules'), { persistent: false }, reload).on('error', unwatched);
  } catch (error) {
    unwatched(error);
  }
  reload();
}
