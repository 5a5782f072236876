import { expect } from 'vitest';
import { bytesOf, volumeUrl } from '../fixtures/api';
import { IMAGE, tempDir, treeDiff, uniqueName, type Dashboard, type Engine } from '../support';

/** Browses a volume, downloads and restores it, and asks who shares a network, on whichever engine `docker` talks to. */
export async function expectMainJob(
  dashboard: Dashboard,
  engine: Engine,
  docker = engine.docker.bind(engine),
): Promise<void> {
  const name = uniqueName();
  await docker('network', 'create', name);
  const fill =
    'mkdir /data/conf; echo port=80 > /data/conf/app.ini; ln -s conf /data/link; chown -R 999:998 /data; chmod 750 /data';
  await docker(
    'wait',
    await docker('run', '-d', '--name=filler', '--network=none', '-v', `${name}:/data`, IMAGE, 'sh', '-c', fill),
  );
  await docker('rm', 'filler');
  await docker(
    'run',
    '-d',
    '--name',
    name,
    '--network',
    name,
    '--network-alias=web',
    '-v',
    `${name}:/data:ro`,
    IMAGE,
    'httpd',
    '-f',
  );

  // Owners are those that containers see, whatever the host's files have.
  const { entries } = await dashboard.json(volumeUrl(name, 'files', { path: '/conf' }));
  expect(entries).toMatchObject([{ name: 'app.ini', uid: 999, gid: 998 }]);
  expect(String(await bytesOf(dashboard.fetch(volumeUrl(name, 'content', { path: '/link/app.ini' }))))).toBe(
    'port=80\n',
  );

  const find = async (kind: string) => (await dashboard.json(`/api/${kind}`))[kind].find((item) => item.name === name);
  await expect
    .poll(() => find('volumes'), { timeout: 10_000 })
    .toMatchObject({ size: 12, usedBy: [{ container: name, state: 'running', readOnly: true }] });
  expect((await find('networks')).members).toMatchObject([
    { addresses: [expect.any(String)], names: expect.arrayContaining(['web']) },
  ]);

  const body = await bytesOf(dashboard.fetch(volumeUrl(name, 'export')));
  expect(await engine.sh('tar -xzv -C "$1"', [tempDir()], { input: body })).toContain('./conf/app.ini');
  await dashboard.json(volumeUrl(`${name}-copy`, 'restore'), { method: 'POST', body });
  const [original = '', copy = ''] = (
    await docker('volume', 'inspect', '-f', '{{.Mountpoint}}', name, `${name}-copy`)
  ).split('\n');
  expect(await treeDiff(engine, original, copy)).toEqual([]);
}
