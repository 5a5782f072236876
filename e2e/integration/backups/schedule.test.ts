import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createVolume, awkwardTree, sharedEngine, startDashboard, tempDir, waitFor } from '../../support';
import { labelsOf, remember } from '../data/support';

const engine = sharedEngine();
const schedulesOf = async (dashboard) => (await dashboard.json('/api/schedules')).schedules;
const findingsOf = async (dashboard) =>
  (await dashboard.json('/api/findings?wait=0')).findings.filter(({ rule }) => rule.startsWith('backup-'));

/** Comes once, in a moment. A schedule that was saved too late for that is given a later one. */
async function scheduleSoon(dashboard, plan) {
  let path = '/api/schedules';
  for (let lead = 2000; ; lead *= 2) {
    const at = new Date(Date.now() + lead);
    const cron = `${at.getUTCSeconds()} ${at.getUTCMinutes()} ${at.getUTCHours()} * * *`;
    const method = path === '/api/schedules' ? 'POST' : 'PUT';
    const { schedule } = await dashboard.json(path, { method, json: { ...plan, cron, timezone: 'UTC' } });
    if (Date.parse(schedule.nextRunAt) <= at.getTime()) return schedule;
    path = `/api/schedules/${schedule.id}`;
  }
}

test('one of two dashboards runs a schedule, and its backup restores a deleted volume whole', async () => {
  const [home, directory] = [tempDir(), tempDir()];
  const labels = { 'com.docker.compose.project': 'gone', 'com.docker.compose.volume': 'data', team: 'a' };
  const volume = await createVolume(engine, {}, { labels });
  await awkwardTree(engine, await engine.volumePath(volume));
  const differences = await remember(engine, volume);
  const [first, second] = await Promise.all([startDashboard({ home }), startDashboard({ home })]);
  const { id } = await scheduleSoon(first, { volumes: [volume], directory, keep: 5, format: 'tar' });
  await waitFor(async () => (await schedulesOf(second))[0].lastRun?.endedAt);
  expect(await schedulesOf(first)).toMatchObject([{ lastRun: { state: 'done' }, missedAt: null }]);
  expect(await findingsOf(first)).toEqual([]);

  await waitFor(async () => (await engine.tryDocker(['volume', 'rm', volume])).status === 0);
  const { backups } = await second.json<any>('/api/backups');
  expect(backups).toMatchObject([{ volume, scheduleId: id, verified: 'volume', problem: null }]);
  await second.json(`/api/backups/${backups[0].id}/restore?wait=true`, { json: {} });
  expect(await differences()).toEqual([]);
  expect(await labelsOf(engine, volume)).toEqual(labels);
  expect((await first.json<any>('/api/jobs')).jobs.filter(({ kind }) => kind === 'backup')).toHaveLength(1);
  await Promise.all([first.stop(), second.stop()]);
});

test('a run that was missed or failed is a finding until one succeeds', async () => {
  const [home, directory] = [tempDir(), join(tempDir(), 'disk')];
  const plan = { volumes: [await createVolume(engine, { file: 'data' })], directory };
  const before = await startDashboard({ home });
  for (const [wrong, status] of [
    [{ cron: 'nightly' }, 400],
    [{ directory: 'relative' }, 400],
    [{ volumes: ['no-such-volume'] }, 404],
  ])
    expect((await before.fetch('/api/schedules', { json: { ...plan, cron: '@daily', ...wrong } })).status).toBe(status);
  const { id } = (await before.json<any>('/api/schedules', { json: { ...plan, cron: '0 0 29 2 *' } })).schedule;
  await before.stop();

  // As if it had been made long ago, to run every second.
  const file = join(home, 'schedules', `${id}.json`);
  const stored = JSON.parse(readFileSync(file, 'utf8'));
  const rewrite = (change) =>
    writeFileSync(file, JSON.stringify({ ...stored, schedule: { ...stored.schedule, ...change } }));
  rewrite({ since: '2020-01-01T00:00:00Z', cron: '* * * * * *' });
  const readOnly = await startDashboard({ home, args: ['--read-only'] });
  await waitFor(() => readOnly.output().includes('runs no scheduled backup'));
  expect(await findingsOf(readOnly)).toMatchObject([{ rule: 'backup-missed', subjects: plan.volumes }]);
  expect((await readOnly.fetch(`/api/schedules/${id}/run`, { json: {} })).status).toBe(403);
  expect(await readOnly.json('/api/schedules')).toMatchObject({ active: false, schedules: [{ lastRun: null }] });

  rmSync(directory, { recursive: true });
  rewrite({});
  const after = await startDashboard({ home });
  // Noticed without a restart, as a change by another dashboard would be.
  rewrite({ cron: '* * * * * *' });
  await expect
    .poll(() => findingsOf(readOnly))
    .toMatchObject([{ rule: 'backup-failed', message: expect.stringContaining('does not exist') }]);
  await after.json(`/api/schedules/${id}`, {
    method: 'PUT',
    json: { ...plan, directory: tempDir(), cron: '0 0 29 2 *' },
  });
  await waitFor(async () => (await after.fetch(`/api/schedules/${id}/run?wait=true`, { json: {} })).ok);
  expect(await findingsOf(after)).toEqual([]);
  await Promise.all([after.stop(), readOnly.stop()]);
});
