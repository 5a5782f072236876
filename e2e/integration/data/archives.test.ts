import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { createVolume, inVolume, runCli, sharedEngine, startDashboard, tempDir, uniqueName } from '../../support';
import type { Dashboard } from '../../support/dashboard';
import { exists, madeBy, remember, runOn, tarOf } from './support';

const engine = sharedEngine();
let dashboard: Dashboard;
beforeAll(async () => void (dashboard = await startDashboard()));

async function restore(volume: string, archive: Buffer, query = '') {
  const response = await dashboard.fetch(`/api/volumes/${volume}/restore?${query}`, {
    method: 'POST',
    body: new Uint8Array(archive),
  });
  return { status: response.status, ...(await response.json()) };
}

const listing = (volume: string) => inVolume(engine, volume, `find . -printf '%p %U:%G %m\\n' | LC_ALL=C sort`);
const compress = (module: string, input: Buffer) =>
  engine
    .runInNamespace(
      ['python3', '-c', `import sys,${module}; sys.stdout.buffer.write(${module}.compress(sys.stdin.buffer.read()))`],
      { input },
    )
    .then(({ bytes }) => bytes);

const under = (root: string) =>
  tarOf([
    { name: root, type: 'directory', uid: 70, gid: 71, mode: 0o700 },
    { name: `${root}sub/`, type: 'directory', uid: 70, gid: 71, mode: 0o750 },
    { name: `${root}sub/file`, uid: 70, gid: 71, mode: 0o600, content: 'x' },
  ]);

test.each([
  ['./', 'bz2'],
  ['data/', 'lzma'],
  ['/backup/app/', 'gzip'],
])('an archive of %s, compressed by %s, lands at the top with its owner', async (root, module) => {
  const volume = uniqueName();
  expect(await restore(volume, await compress(module, await under(root)))).toMatchObject({
    status: 200,
    job: { state: 'done' },
  });
  expect(await listing(volume)).toBe('. 70:71 700\n./sub 70:71 750\n./sub/file 70:71 600');
});

test('of several volumes in one archive, the user picks one; missing folders get the owner of their files', async () => {
  const input = await tarOf([
    { name: '/backup/db/base/1', uid: 999, gid: 998, content: 'db' },
    { name: '/backup/web/index.html', content: 'web' },
  ]);
  const volume = uniqueName();
  const { status, stderr } = await runCli(['restore', '-', volume], { input });
  expect(status).toBe(1);
  expect(stderr).toMatch(/\/backup\/db\n.*\/backup\/web\n.*--from/);
  expect(await exists(engine, volume)).toBe(false);
  expect((await restore(volume, input, 'from=backup/db')).status).toBe(200);
  expect(await listing(volume)).toBe('. 999:998 755\n./base 999:998 755\n./base/1 999:998 644');
});

test("GNU's own format, with long names and sparse files, is restored", async () => {
  const source = await createVolume(engine, { [`${'long/'.repeat(40)}file`]: 'x' });
  await inVolume(
    engine,
    source,
    'for at in 1 3 5 7 9 11; do echo $at | dd of=holes bs=1M seek=$at 2>/dev/null; done; truncate -s 20M holes; find . -exec touch -d @1000000000 {} +',
  );
  const differences = await remember(engine, source);
  const volume = uniqueName();
  await restore(
    volume,
    await madeBy(engine, 'tar -cS --format=gnu -f "$OUT" -C "$1" .', [await engine.volumePath(source)]),
  );
  expect(await differences(volume)).toEqual([]);
});

test('a merge overwrites and adds, keeps the rest, and refuses to go through a symlink', async () => {
  const volume = await createVolume(engine, { 'conf/a': 'old', 'conf/b': 'stays' });
  await inVolume(engine, volume, 'chown 5:6 . conf; chmod 710 . conf; ln -s conf link');
  const merged = await restore(
    volume,
    await tarOf([
      { name: 'conf/a', content: 'new' },
      { name: 'c', content: 'added' },
    ]),
    'mode=merge&keep=false',
  );
  expect(merged.status).toBe(200);
  expect(await inVolume(engine, volume, 'cat conf/a conf/b c; stat -c " %u:%g %a" . conf')).toBe(
    'newstaysadded 5:6 710\n 5:6 710',
  );

  const differences = await remember(engine, volume);
  const { error } = await restore(
    volume,
    await tarOf([{ name: 'link/a', content: 'through' }]),
    'mode=merge&keep=false&from=/',
  );
  expect(error.message).toBe('/link is a symlink in the volume, and a folder in the archive.');
  expect(await differences()).toEqual([]);
});

test('a bad archive is refused with its cause, and the target and the trash are as they were', async () => {
  const volume = await createVolume(engine, { precious: 'data' });
  const differences = await remember(engine, volume);
  const good = { name: './good', content: randomBytes(300_000) };
  const whole = gzipSync(await tarOf([good]));
  const cases: [Buffer, RegExp][] = [
    [Buffer.alloc(0), /is empty/],
    [Buffer.from('PK\x03\x04 and so on'), /a zip file/],
    [Buffer.from('age-encryption.org/v1\n'), /encrypted with age/],
    [gzipSync('-- PostgreSQL database dump'), /not a tar archive/],
    [whole.subarray(0, -4), /cut short/],
    [await tarOf([good, { name: '../outside', content: 'x' }]), /\.\.\/outside climbs out/],
    [
      await tarOf([
        good,
        { name: 'link', type: 'symlink', linkname: '/data' },
        { name: 'link/precious', content: 'x' },
      ]),
      /through the symlink \/link/,
    ],
  ];
  for (const [archive, cause] of cases) {
    expect(await restore(volume, archive, 'mode=replace')).toMatchObject({
      status: 422,
      error: { message: expect.stringMatching(cause) },
    });
    expect(await differences()).toEqual([]);
  }
  expect(await dashboard.json('/api/trash')).toMatchObject({ items: [] });

  const fresh = uniqueName();
  expect((await restore(fresh, Buffer.from(whole).fill(0, 290_000, 290_100))).error.message).toMatch(/damaged/);
  expect(await exists(engine, fresh)).toBe(false);
});

test('more data than the disk holds is refused, and the old contents stay', async () => {
  const volume = await createVolume(engine);
  const path = await engine.volumePath(volume);
  await engine.sh('mount -t tmpfs -o size=2m small "$1"; echo data > "$1/precious"', [path]);
  try {
    const differences = await remember(engine, volume);
    const small = Array.from({ length: 40 }, (_, at) => ({ name: `./${at}`, content: randomBytes(100_000) }));
    for (const entries of [small, [{ name: './big', content: Buffer.alloc(4_000_000) }]]) {
      expect(await restore(volume, await tarOf(entries), 'mode=replace&keep=false')).toMatchObject({
        status: 507,
        error: { code: 'disk_full' },
      });
      expect(await differences()).toEqual([]);
    }
  } finally {
    await engine.sh('umount -l "$1"', [path]);
  }
});

test('a download carries the record, and a preview of it shows no password', async () => {
  const volume = await createVolume(engine, { file: 'x' }, { labels: { 'db.password': 'hunter2', team: 'data' } });
  const body = await (await dashboard.fetch(`/api/volumes/${volume}/export?format=tar.zst`)).arrayBuffer();
  expect(await dashboard.json('/api/archives/preview', { method: 'POST', body })).toMatchObject({
    compression: 'zstd',
    complete: true,
    record: { stowage: 1, name: volume, driver: 'local', labels: { 'db.password': '********', team: 'data' } },
  });
});

test('a read-only dashboard compares, but stops nothing, even for a download', async () => {
  const readOnly = await startDashboard({ args: ['--read-only'], home: tempDir() });
  const volume = await createVolume(engine, { file: 'x' });
  await runOn(engine, volume);
  expect((await readOnly.fetch(`/api/volumes/${volume}/export?stop=true`)).status).toBe(403);
  const body = await (await readOnly.fetch(`/api/volumes/${volume}/export`)).arrayBuffer();
  expect(await readOnly.json(`/api/volumes/${volume}/verify`, { method: 'POST', body })).toMatchObject({
    job: { result: { identical: true } },
  });
  expect((await readOnly.fetch(`/api/volumes/${volume}/restore?mode=replace`, { method: 'POST', body })).status).toBe(
    403,
  );
});
