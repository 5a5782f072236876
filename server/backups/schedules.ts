import { EventEmitter } from 'node:events';
import { rm } from 'node:fs/promises';
import { StowageError } from '@/lib/api/errors';
import type { Schedule, ScheduleList, ScheduleStatus } from '@/lib/backups/model';
import type { ScheduleRequest } from '@/lib/backups/schemas';
import { describeTiming, missedRun, nextRunAfter } from '@/lib/backups/timing';
import type { Host } from '../host/host';
import { homePath, listHome, newId, readRecord } from '../jobs/records';
import { writeFileAtomically } from '../runtime/atomic-file';
import { processWide } from '../runtime/process-wide';
import { settings } from '../runtime/settings';
import { absentFrom } from './backup';
import { openDirectory } from './directory';
import { forgetRun, readRun } from './runs';

const MAX_SCHEDULES = 200;

/** `schedules/ID.json`. `context` is the way to the engine; `engine` makes sure that it still leads there. */
export interface StoredSchedule {
  version: 1;
  engine: string;
  context: string;
  schedule: Schedule;
}

export const scheduleChanges = processWide('schedule-changes', () => new EventEmitter<{ change: [] }>());

const schedulePath = (id: string): string => homePath('schedules', `${id}.json`);

export const readSchedule = (id: string): StoredSchedule | undefined => readRecord<StoredSchedule>(schedulePath(id));

export const storedSchedules = (): StoredSchedule[] =>
  listHome('schedules').flatMap((name) => readRecord<StoredSchedule>(homePath('schedules', name)) ?? []);

export async function requireSchedule(host: Host, id: string): Promise<Schedule> {
  const stored = readSchedule(id);
  if (stored?.engine === (await host.engineKey())) return stored.schedule;
  throw new StowageError(404, 'no_such_schedule', `This host has no schedule ${id}.`);
}

async function statusOf({ engine, schedule }: StoredSchedule): Promise<ScheduleStatus> {
  const lastRun = await readRun(schedule.id, engine);
  const now = Date.now();
  return {
    ...schedule,
    when: describeTiming(schedule),
    lastRun,
    nextRunAt: schedule.paused ? null : (nextRunAfter(schedule, now)?.toISOString() ?? null),
    missedAt: missedRun(schedule, lastRun, now)?.toISOString() ?? null,
  };
}

export async function listSchedules(host: Host): Promise<ScheduleList> {
  const engine = await host.engineKey();
  const own = storedSchedules().filter((stored) => stored.engine === engine);
  return { schedules: await Promise.all(own.map(statusOf)), active: !settings.readOnly };
}

/** Without an id, it makes a new one. */
export async function saveSchedule(
  host: Host,
  request: ScheduleRequest,
  id?: string,
): Promise<{ schedule: ScheduleStatus }> {
  const before = id === undefined ? undefined : await requireSchedule(host, id);
  if (!before && storedSchedules().length >= MAX_SCHEDULES)
    throw new StowageError(409, 'too_many_schedules', `There are ${MAX_SCHEDULES} schedules, which is the limit.`);
  // Only what is new is checked, so that a schedule can be paused while its volume or its disk is away.
  const [absent] = absentFrom(await host.freshSnapshot(), {
    volumes: request.volumes.filter((name) => !before?.volumes.includes(name)),
    project: request.project === before?.project ? undefined : request.project,
  });
  if (absent) throw absent;
  const directory =
    before && request.directory === before.directory ? before.directory : await openDirectory(request.directory, true);
  const sameTimes = before?.cron === request.cron && before.timezone === request.timezone && !before.paused;
  const since = sameTimes ? before.since : new Date().toISOString();
  const stored: StoredSchedule = {
    version: 1,
    engine: await host.engineKey(),
    context: host.context,
    schedule: { ...request, id: id ?? newId(), directory, since },
  };
  await writeFileAtomically(schedulePath(stored.schedule.id), JSON.stringify(stored));
  scheduleChanges.emit('change');
  return { schedule: await statusOf(stored) };
}

/** Its backups stay. */
export async function deleteSchedule(host: Host, id: string): Promise<{ id: string }> {
  await requireSchedule(host, id);
  await rm(schedulePath(id), { force: true });
  await forgetRun(id);
  scheduleChanges.emit('change');
  return { id };
}
