import { expect, test } from 'vitest';
import { toCron, toFrequency } from './frequency';
import { surplus } from './retention';
import { missedRun, nextRunAfter, timingProblem } from './timing';

const backup = (day, more = {}) => ({
  ...{ id: `day${day}`, volume: 'db', scheduleId: null, files: 1, file: `/b/${day}.tar` },
  ...{ createdAt: `2026-01-0${day}T00:00:00Z`, ...more },
});
const dropped = (latest, others, keep) => surplus(latest, [latest, ...others], keep).map(({ id }) => id);

test('drops the oldest of its own series, and never the new one', () => {
  expect(dropped(backup(4), [backup(1), backup(3), backup(2)], 2)).toEqual(['day2', 'day1']);
  expect(dropped(backup(1), [backup(5)], 1)).toEqual(['day5']);
  const others = [backup(1, { volume: 'db2' }), backup(2, { scheduleId: 'a' }), backup(3, { file: '/b/c/3.tar' })];
  expect(dropped(backup(4), others, 1)).toEqual([]);
});

test('an empty backup pushes out only empty ones', () => {
  expect(dropped(backup(3, { files: 0 }), [backup(2, { files: 0 }), backup(1)], 1)).toEqual(['day2']);
});

test('a run is missed once its time has passed without one', () => {
  const schedule = { cron: '0 3 * * *', timezone: 'Europe/Berlin', paused: false, since: '2026-01-01T12:00:00Z' };
  const missed = (now, run = null, more = {}) => missedRun({ ...schedule, ...more }, run, Date.parse(now))?.toJSON();
  expect(missed('2026-01-02T02:00:30Z')).toBeUndefined();
  expect(missed('2026-01-05T00:00:00Z')).toBe('2026-01-02T02:00:00.000Z');
  expect(missed('2026-01-05T00:00:00Z', null, { paused: true })).toBeUndefined();
  const run = { state: 'done', startedAt: '2026-01-02T02:00:00Z', endedAt: '2026-01-03T05:00:00Z' };
  expect(missed('2026-01-04T00:00:00Z', run)).toBeUndefined();
  expect(missed('2026-01-05T00:00:00Z', run)).toBe('2026-01-04T02:00:00.000Z');
  expect(missed('2026-01-05T00:00:00Z', { ...run, state: 'running', endedAt: null })).toBeUndefined();
});

test.each(['2026-03-29', '2026-10-25'])('a daily run comes once on %s, when the clocks change', (day) => {
  const timing = { cron: '30 2 * * *', timezone: 'Europe/Berlin' };
  const first = nextRunAfter(timing, Date.parse(day) - 3600_000);
  expect(first.toJSON()).toContain(day);
  expect(nextRunAfter(timing, first.getTime()).toJSON()).not.toContain(day);
});

test('refuses times that mean nothing', () => {
  const problem = (cron, timezone = 'UTC') => timingProblem({ cron, timezone });
  for (const good of ['0 3 * * *', '@daily', '*/10 * * * * *']) expect(problem(good)).toBeUndefined();
  for (const bad of ['', 'nightly', '61 * * * *', '0 0 31 2 *', '2099-01-01T00:00:00'])
    expect(problem(bad)).toBeTruthy();
  expect(problem('0 3 * * *', 'Mars/Olympus')).toContain('Mars/Olympus');
});

test.each(['0 * * * *', '5 3 * * *', '30 23 * * 6', '*/5 * * * *', '0 3 1 * *'])('the form keeps %s', (cron) => {
  expect(toCron(toFrequency(cron))).toBe(cron);
});
