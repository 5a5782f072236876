import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, symlinkSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import {
  createVolume,
  inVolume,
  runCli,
  sharedEngine,
  spawnCli,
  startDashboard,
  uniqueName,
  waitFor,
} from '../../support';
import type { Dashboard } from '../../support/dashboard';
import { exists, remember, runOn, stateOf, tarOf } from './support';

const engine = sharedEngine();
let dashboard: Dashboard;
beforeAll(async () => void (dashboard = await startDashboard()));

const jobsOn = async (volume: string) =>
  (await dashboard.json<any>('/api/jobs')).jobs.filter((job: any) => job.volumes.includes(volume));
const jobIn = (volume: string, state: string) =>
  waitFor(async () => (await jobsOn(volume)).find((job: any) => job.state === state));
const isStaging = async (volume: string) => (await inVolume(engine, volume, 'ls -A')).includes('.stowage-');
const halfAnArchive = async () =>
  (await tarOf([{ name: './big', content: randomBytes(2_000_000) }])).subarray(0, 1_000_000);

/** A replace that has stopped the volume's user and waits for the rest of its input. */
async function stalledReplace() {
  const volume = await createVolume(engine, { precious: 'data' });
  const [user, differences] = await Promise.all([runOn(engine, volume), remember(engine, volume)]);
  const cli = spawnCli(['restore', '-', volume, '--replace', '--stop', '--no-keep'], { home: dashboard.home });
  cli.child.stdin.write(await halfAnArchive());
  await waitFor(() => isStaging(volume));
  const expectUndone = async () => {
    expect(await differences()).toEqual([]);
    expect(await stateOf(engine, user)).toBe('running');
  };
  return { volume, user, cli, expectUndone };
}

test("the CLI's job keeps other writers out, is not taken for a dead one, and can be cancelled from the dashboard", async () => {
  const { volume, user, cli, expectUndone } = await stalledReplace();
  // As a newer Stowage would have written them.
  for (const name of readdirSync(join(dashboard.home, 'locks'))) {
    const claim = join(dashboard.home, 'locks', name);
    writeFileSync(claim, JSON.stringify({ ...JSON.parse(readFileSync(claim, 'utf8')), version: 2 }));
  }
  const second = await runCli(['restore', '-', volume, '--merge'], {
    home: dashboard.home,
    input: await tarOf([{ name: 'a' }]),
  });
  expect(second.stderr).toContain(`a restore (the command line, process ${cli.child.pid})`);
  expect((await dashboard.fetch(`/api/volumes/${volume}`, { method: 'DELETE' })).status).toBe(409);
  const otherHome = await runCli(['restore', '-', volume, '--merge', '--no-keep'], {
    input: await tarOf([{ name: 'a' }]),
  });
  expect(otherHome.stderr).toContain('Another Stowage is writing');
  expect([await isStaging(volume), await stateOf(engine, user)]).toEqual([true, 'exited']);

  const { id } = await jobIn(volume, 'running');
  await dashboard.json(`/api/jobs/${id}/cancel`, { json: {} });
  expect((await cli.done).stderr).toContain('Cancelled');
  await expectUndone();
  expect(await jobsOn(volume)).toMatchObject([{ state: 'cancelled', origin: 'cli' }]);
});

test('Ctrl+C undoes a replace before the process ends', async () => {
  const { cli, expectUndone } = await stalledReplace();
  cli.child.kill('SIGINT');
  expect((await cli.done).status).toBe(130);
  await expectUndone();
  expect(readdirSync(join(dashboard.home, 'journal'))).toEqual([]);
});

test('a running dashboard puts right what a killed CLI left', async () => {
  const { volume, cli, expectUndone } = await stalledReplace();
  cli.child.kill('SIGKILL');
  expect((await jobIn(volume, 'done')).result.summary).toContain(`${volume} has its old contents`);
  await expectUndone();
});

test('an edit waits for what a killed CLI left to be put right', async () => {
  const { volume, user, cli } = await stalledReplace();
  cli.child.kill('SIGKILL');
  await cli.done;
  await dashboard.json(`/api/volumes/${volume}/files/folder`, { json: { path: '/added' } });
  expect([await inVolume(engine, volume, 'ls -A'), await stateOf(engine, user)]).toEqual([
    'added\nprecious',
    'running',
  ]);
});

test('files can be deleted while STOWAGE_HOME cannot be written', async () => {
  const volume = await createVolume(engine, { junk: 'x' });
  const locks = join(dashboard.home, 'locks');
  rmSync(locks, { recursive: true, force: true });
  // Not even root can write where a folder's link leads nowhere.
  symlinkSync(join(dashboard.home, 'gone'), locks);
  onTestFinished(() => unlinkSync(locks));
  expect(await dashboard.json(`/api/volumes/${volume}/files/delete`, { json: { paths: ['/junk'] } })).toEqual({
    deleted: 1,
  });
});

test('an upload that breaks off leaves no volume', async () => {
  const volume = uniqueName();
  const leave = new AbortController();
  const half = await halfAnArchive();
  const body = new ReadableStream({ start: (controller) => controller.enqueue(half) });
  const upload = dashboard.fetch(`/api/volumes/${volume}/restore`, {
    method: 'POST',
    body,
    duplex: 'half',
    signal: leave.signal,
  } as RequestInit);
  await waitFor(() => isStaging(volume));
  leave.abort();
  await expect(upload).rejects.toThrow();
  expect((await jobIn(volume, 'failed')).error.code).toBe('upload_broken');
  expect(await exists(engine, volume)).toBe(false);
});

test('cancelling a stalled download starts the writers again and breaks the connection', async () => {
  const volume = await createVolume(engine);
  await inVolume(engine, volume, 'truncate -s 1G big');
  const user = await runOn(engine, volume);
  const response = await dashboard.fetch(`/api/volumes/${volume}/export?format=tar&stop=true`);
  expect(await stateOf(engine, user)).toBe('exited');
  await dashboard.json(`/api/jobs/${(await jobIn(volume, 'running')).id}/cancel`, { json: {} });
  await jobIn(volume, 'cancelled');
  expect(await stateOf(engine, user)).toBe('running');
  await expect(response.arrayBuffer()).rejects.toThrow();
});

test('a file that changes while it is read is named', async () => {
  const volume = await createVolume(engine);
  await inVolume(engine, volume, 'truncate -s 100M log');
  const response = await dashboard.fetch(`/api/volumes/${volume}/export?format=tar`);
  await inVolume(engine, volume, 'echo more >> log');
  await response.body?.pipeTo(new WritableStream());
  expect((await jobIn(volume, 'done')).notes).toEqual(['Changed while it was read: /log']);
});
