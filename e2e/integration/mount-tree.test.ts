import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { createContainer } from '../fixtures/mounting-container';
import { createVolume, privateEngine, sharedEngine, startDashboard, tempDir, uniqueName } from '../support';

let engine, dashboard;
beforeAll(async () => {
  engine = sharedEngine();
  dashboard = await startDashboard();
});

async function hiddenIn(container, asked = dashboard) {
  const { mounts } = await asked.json(`/api/containers/${container}/hidden`);
  return mounts.map(({ destination, below, hidden, unknownBecause }) => [
    destination,
    below,
    hidden?.largest.map(({ path, size }) => `${path} ${size}`) ?? unknownBecause,
  ]);
}

async function imageWithVolume(on) {
  const script =
    'mkdir -p /data/sub /real; printf 12345 > /data/sub/seed; printf 12 > /real/f; ln -s /real /link; printf 1 > /one.conf';
  const image = uniqueName('layered');
  await on.docker('commit', '--change', 'VOLUME /data/', await createContainer(on, [], { script }), image);
  return image;
}

const WRITES = `mkdir -p /var/log/app /var/cache/empty; head -c 5000 /dev/zero > /var/log/app/big; printf 123 > /var/log/app/small
  ln /var/log/app/big /var/log/app/twin; printf 1234 > /top; printf mounted > /data/kept; rm /bin/wget`;

function expectWrites(written) {
  expect(written).toMatchObject({ files: 4, bytes: 5007, truncated: false });
  expect(written.folders).toEqual([
    { path: '/var/log/app', files: 3, bytes: 5003 },
    { path: '/', files: 1, bytes: 4 },
  ]);
}

test('in the lab, a volume hides a file of the bind below it, and legacy-db has 20 MB on no volume', async () => {
  expect(await hiddenIn('shop-proxy-1')).toEqual([
    ['/srv', null, []],
    ['/srv/uploads', '/srv', [expect.stringMatching(/^\/srv\/uploads\/hidden.txt \d+$/)]],
  ]);
  expect(await dashboard.json('/api/containers/legacy-db/written')).toMatchObject({
    bytes: 20_000_000,
    largest: [{ path: '/var/lib/mysql/ibdata1', size: 20_000_000 }],
  });
});

test('finds what is hidden in the image and in lower mounts, and changes nothing', async () => {
  const [volume, lost, file] = [await createVolume(engine, { 'deep/old': '123' }), tempDir(), `${tempDir()}/file`];
  writeFileSync(file, 'new');
  const flags = [
    ...['--tmpfs', '/app/deep', '-v', `${volume}:/app`, '--tmpfs', '/app/absent', '--tmpfs', '/app/deep/er'],
    ...['--tmpfs', '/link', '-v', `${file}:/one.conf`, '-v', `${lost}:/lost`, '--tmpfs', '/lost/tmp'],
  ];
  const container = await createContainer(engine, flags, { image: await imageWithVolume(engine) });
  rmSync(lost, { recursive: true });
  expect(await hiddenIn(container)).toEqual([
    ['/app', null, []],
    ['/app/absent', '/app', []],
    ['/app/deep', '/app', ['/app/deep/old 3']],
    ['/app/deep/er', '/app/deep', []],
    ['/data', null, ['/data/sub/seed 5']],
    ['/link', null, ['/link/f 2']],
    ['/lost', null, []],
    ['/lost/tmp', '/lost', `${lost} does not exist on the Docker host.`],
    ['/one.conf', null, ['/one.conf 1']],
  ]);
  expect(await dashboard.json(`/api/containers/${container}/written`)).toMatchObject({ files: 0 });
  expect(existsSync(lost)).toBe(false);
  expect(await engine.sh('ls "$1"', [await engine.volumePath(volume)])).toBe('deep');
});

test('counts what a stopped container wrote, without mount points, deletions or a hard link twice', async () => {
  const file = `${tempDir()}/file`;
  writeFileSync(file, 'mounted');
  const container = await createContainer(engine, ['-v', '/data', '-v', `${file}:/etc/app.conf`], { script: WRITES });
  expectWrites(await dashboard.json(`/api/containers/${container}/written`));
  expect((await dashboard.fetch('/api/containers/no-such-thing/written')).status).toBe(404);
});

test('does the same without overlay directories, and neither runs the image nor makes a volume', async () => {
  const own = await privateEngine({
    daemonConfig:
      engine.version === 'old' ? { 'storage-driver': 'vfs' } : { features: { 'containerd-snapshotter': true } },
  });
  const lost = tempDir();
  const container = await createContainer(own, ['-v', `${lost}:/lost`], {
    image: await imageWithVolume(own),
    script: WRITES,
  });
  rmSync(lost, { recursive: true });
  const board = await startDashboard({ engine: own });
  const before = await own.docker('ps', '--all', '--quiet');
  const now = () => own.docker('info', '--format', '{{.SystemTime}}');
  const since = await now();

  expectWrites(await board.json(`/api/containers/${container}/written`));
  expect((await hiddenIn(container, board))[0]).toEqual(['/data', null, ['/data/sub/seed 5']]);

  const events = await own.docker(
    'events',
    '--since',
    since,
    '--until',
    await now(),
    '--format',
    '{{.Type}} {{.Action}}',
  );
  expect(events).toContain('container export');
  expect(events).toContain('container create');
  expect(events).not.toMatch(/volume|start/);
  expect(await own.docker('ps', '--all', '--quiet')).toBe(before);
  expect(existsSync(lost)).toBe(false);
});
