import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import {
  createVolume,
  inVolume,
  output,
  runCli,
  sharedEngine,
  spawnCli,
  startDashboard,
  tempDir,
  uniqueName,
  waitFor,
} from '../../support';
import { runOn, stateOf, stowage } from '../data/support';

const engine = sharedEngine();
const namesOf = (...backups) => backups.flatMap(({ file }) => [basename(file), `${basename(file)}.sha256`]);

function damage(file) {
  const bytes = readFileSync(file);
  bytes[bytes.length - 1] ^= 1;
  writeFileSync(file, bytes);
}

test('keeps the last N, and deletes nothing but its own, and nothing after a failure', async () => {
  const [home, directory] = [tempDir(), tempDir()];
  const volume = await createVolume(engine, { file: 'one' });
  const dashboard = await startDashboard({ home });
  const backUp = async (more = {}) =>
    (await dashboard.json<any>('/api/backups?wait=true', { json: { volumes: [volume], directory, ...more } })).job
      .result;
  const lookalike = `${volume}-20200101T000000Z-0123456789ab.tar.gz`;
  writeFileSync(join(directory, lookalike), 'mine');
  const [changed] = (await backUp()).backups;
  const [oldest] = (await backUp()).backups;
  damage(changed.file);

  const failed = await backUp({ volumes: [volume, 'no-such-volume'], keep: 1 });
  expect(failed).toMatchObject({ failed: true, dropped: [], backups: [{ verified: 'volume', files: 1 }] });
  const last = await stowage(['backup', volume, '--dir', directory, '--keep', '2'], { home });
  expect(last.dropped).toEqual([oldest.file]);
  expect(readdirSync(directory).sort()).toEqual(
    [lookalike, ...namesOf(changed, ...failed.backups, ...last.backups)].sort(),
  );
  await output(['sha256sum', '-c', `${last.backups[0].file}.sha256`], { cwd: directory });

  await inVolume(engine, volume, 'mv file moved');
  const compared = await dashboard.json<any>(`/api/backups/${last.backups[0].id}/compare?wait=true`, { json: {} });
  expect(compared.job.result).toMatchObject({ added: 1, removed: 1 });

  const download = ({ id }) => dashboard.fetch(`/api/backups/${id}/download`);
  expect(Buffer.from(await (await download(last.backups[0])).arrayBuffer())).toEqual(
    readFileSync(last.backups[0].file),
  );
  expect((await download(changed)).status).toBe(422);
  expect((await download(oldest)).status).toBe(404);
  expect((await download({ id: '..%2Ftoken' })).status).toBe(400);
  const restored = await dashboard.fetch(`/api/backups/${changed.id}/restore?wait=true`, { json: { mode: 'replace' } });
  expect((await restored.json()).error.code).toBe('checksum_mismatch');
  expect(await inVolume(engine, volume, 'ls -A')).toBe('moved');

  expect(await dashboard.json(`/api/backups/${changed.id}`, { method: 'DELETE' })).toMatchObject({
    fileDeleted: false,
  });
  expect(existsSync(changed.file)).toBe(true);
  rmSync(last.backups[0].file);
  expect((await download(last.backups[0])).status).toBe(410);
  expect(await dashboard.json('/api/backups/latest')).toMatchObject({ backups: [{ id: failed.backups[0].id }] });
  await dashboard.stop();
});

test("stops a project's writer once for all its volumes, and only when asked", async () => {
  const project = uniqueName('project');
  const label = `com.docker.compose.project=${project}`;
  const own = await createVolume(engine, { a: 'a' }, { labels: { 'com.docker.compose.project': project } });
  const external = await createVolume(engine, { b: 'b' });
  const writer = await runOn(engine, own, '-v', `${external}:/more`, '--label', label);
  const since = String(Date.now() / 1000);

  const live = await stowage(['backup', own]);
  expect(live.backups).toMatchObject([{ writers: [writer], verified: 'archive' }]);
  expect(live.notes.join()).toContain('may be inconsistent');
  const { backups } = await stowage(['backup', '--project', project, '--stop']);
  expect(backups).toMatchObject([own, external].sort().map((volume) => ({ volume, writers: [], verified: 'volume' })));
  expect(await stateOf(engine, writer)).toBe('running');
  const filters = [`container=${writer}`, 'event=die'].flatMap((filter) => ['--filter', filter]);
  const until = String(Date.now() / 1000);
  expect(await engine.docker('events', '--since', since, '--until', until, ...filters, '--format={{.Action}}')).toBe(
    'die',
  );
  await engine.docker('rm', '-f', writer);
});

test('a killed run is a finding, and leaves nothing that looks like a backup', async () => {
  const [home, directory] = [tempDir(), tempDir()];
  const volume = await createVolume(engine, { file: 'data' });
  // It ignores the signal, so the run waits there until it is killed.
  const writer = await runOn(engine, volume, '--stop-signal=WINCH', '--stop-timeout=300');
  const dashboard = await startDashboard({ home, args: ['--read-only'] });
  const findings = async () =>
    (await dashboard.json<any>('/api/findings?wait=0')).findings.filter(({ rule }) => rule.startsWith('backup-'));
  const running = spawnCli(['backup', volume, '--dir', directory, '--stop'], { home });
  await waitFor(() => running.stderr().includes('Stopping') || running.child.exitCode !== null);
  expect(await findings()).toEqual([]);
  running.child.kill('SIGKILL');
  await running.done;
  await engine.docker('rm', '-f', writer);
  expect(await findings()).toMatchObject([{ rule: 'backup-failed', severity: 'warning', subjects: [volume] }]);
  expect(readdirSync(directory)).toEqual([expect.stringMatching(/^\.stowage-/)]);

  const { backups } = await stowage(['backup', volume, '--dir', directory], { home });
  expect(readdirSync(directory).sort()).toEqual(namesOf(...backups));
  expect(await findings()).toEqual([]);

  const refused = await runCli(['backup', volume, '--dir', backups[0].file], { home });
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining('it is not a folder')]);
  expect(await findings()).toMatchObject([{ message: expect.stringContaining('it is not a folder') }]);
  await dashboard.stop();
});
