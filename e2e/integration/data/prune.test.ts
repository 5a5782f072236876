import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  createVolume,
  IMAGE,
  inVolume,
  privateEngine,
  runCli,
  sharedEngine,
  startDashboard,
  tempDir,
  uniqueName,
} from '../../support';
import { exists, stowage } from './support';

test('prune takes only what nothing needs, and undo brings it back', async () => {
  const engine = await privateEngine();
  const options = { engine, home: tempDir() };
  const anonymous = await engine.docker('volume', 'create');
  await inVolume(engine, anonymous, 'echo 12345 > file');
  await createVolume(engine, { file: 'x' }, { name: 'named' });
  await engine.docker(
    'network',
    'create',
    '--internal',
    '--subnet=10.99.0.0/24',
    '--label=team=data',
    '-o',
    'com.docker.network.driver.mtu=1400',
    'idle',
  );
  await engine.docker('network', 'create', 'needed');
  await engine.docker('run', '--name=stopped', '--network=needed', '-v', '/data', IMAGE, 'true');
  const settings = () =>
    engine.docker(
      'network',
      'inspect',
      '--format={{json .IPAM.Config}} {{.Internal}} {{.Labels}} {{.Options}}',
      'idle',
    );
  const before = await settings();

  const { stdout } = await runCli(['prune'], options);
  expect(stdout).toMatch(new RegExp(`Volumes to remove:\n  ${anonymous}  6 B  written`));
  expect(stdout).toMatch(/network +needed +docker network prune +stopped \(stopped\) could not start/);
  expect(stdout).toContain('Nothing was removed');

  const { items } = await stowage(['prune', '--yes'], options);
  expect(items).toMatchObject([
    { name: anonymous, outcome: 'removed' },
    { name: 'idle', outcome: 'removed' },
  ]);
  expect((await engine.docker('volume', 'ls', '-q')).split('\n')).toHaveLength(2);
  await engine.docker('start', 'stopped');

  await Promise.all(items.map(({ trashId }: any) => stowage(['undo', trashId], options)));
  expect(await inVolume(engine, anonymous, 'cat file')).toBe('12345');
  expect(await settings()).toBe(before);

  await stowage(['prune', '--all', '--yes', '--no-keep'], options);
  expect([await exists(engine, 'named'), readdirSync(join(options.home, 'trash'))]).toEqual([false, []]);
});

test('what came into use after the preview is skipped; the trash expires, and can be emptied', async () => {
  const engine = sharedEngine();
  const dashboard = await startDashboard();
  const [taken, old, recent, network] = [
    await createVolume(engine),
    await createVolume(engine),
    await createVolume(engine),
    uniqueName(),
  ];
  const id = await engine.docker('network', 'create', network);
  await engine.docker('create', '-v', `${taken}:/data`, `--network=${network}`, IMAGE);
  const json = { volumes: [{ name: taken }, { name: old }, { name: recent }], networks: [{ id, name: network }] };
  const { items } = (await dashboard.json<any>('/api/cleanup?wait=true', { json })).job.result;
  expect(items.map(({ outcome }: any) => outcome)).toEqual(['skipped', 'removed', 'removed', 'skipped']);
  expect(items[0].reason).toContain('is used by');

  const entry = join(dashboard.home, 'trash', items[1].trashId, 'entry.json');
  const kept = JSON.parse(readFileSync(entry, 'utf8'));
  expect(Math.round((Date.parse(kept.item.expiresAt) - Date.now()) / 86_400_000)).toBe(7);
  writeFileSync(entry, JSON.stringify({ ...kept, item: { ...kept.item, expiresAt: '2020-01-01T00:00:00Z' } }));
  expect((await stowage(['trash'], { home: dashboard.home })).items).toMatchObject([{ name: recent }]);

  await createVolume(engine, { newer: 'x' }, { name: recent });
  expect((await dashboard.fetch(`/api/trash/${items[2].trashId}/undo`, { json: {} })).status).toBe(409);
  await stowage(['trash', '--empty', '--yes'], { home: dashboard.home });
  expect(readdirSync(join(dashboard.home, 'trash'))).toEqual([]);
});

test('if the safety copy fails, nothing is deleted', async () => {
  const engine = sharedEngine();
  const home = tempDir();
  writeFileSync(join(home, 'trash'), 'a file where the folder should be');
  const volume = await createVolume(engine, { file: 'x' });
  const { status, stderr } = await runCli(['delete', volume, '--yes'], { home });
  expect([status, stderr]).toEqual([1, expect.stringContaining(`The safety copy of ${volume} failed`)]);
  expect(await inVolume(engine, volume, 'cat file')).toBe('x');
});
