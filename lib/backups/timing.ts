import { Cron } from 'croner';
import { messageOf } from '../api/errors';
import type { Run, Schedule, Timing } from './model';

/** How long a run may take to begin before it counts as missed. */
const GRACE_MS = 60_000;

export const CRON_MODE = '5-or-6-parts';

const calendar = ({ cron, timezone }: Timing): Cron => new Cron(cron, { timezone, mode: CRON_MODE });

export const nextRunAfter = (timing: Timing, time: number): Date | null => calendar(timing).nextRun(new Date(time));

export const describeTiming = (timing: Timing): string =>
  (calendar(timing).describe() ?? timing.cron).replace(/\.$/, '').replace(/^At \d\d:\d\d$/, '$&, every day');

export function timingProblem(timing: Timing): string | undefined {
  try {
    new Intl.DateTimeFormat('en', { timeZone: timing.timezone });
  } catch {
    return `There is no time zone ${timing.timezone}.`;
  }
  // Croner would take this for a single date.
  if (timing.cron.includes(':')) return 'Write it as cron does: minute, hour, day, month, weekday.';
  try {
    return nextRunAfter(timing, Date.now()) ? undefined : 'That time never comes.';
  } catch (error) {
    return `That is no cron expression: ${messageOf(error).replace(/^CronPattern: /, '')}`;
  }
}

/** Times that passed while the previous run was still at work are not owed. */
export function missedRun(schedule: Schedule, lastRun: Run | null, now: number): Date | null {
  if (schedule.paused || lastRun?.state === 'running') return null;
  const times = [schedule.since, lastRun?.endedAt ?? lastRun?.startedAt ?? schedule.since];
  const due = nextRunAfter(schedule, Math.max(...times.map((time) => Date.parse(time))));
  return due && due.getTime() + GRACE_MS < now ? due : null;
}
