import { existsSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { createContainer } from '../fixtures/mounting-container';
import { sharedEngine, startDashboard, tempDir } from '../support';

const top = tempDir();
const [site, single, gone] = [`${top}/my site, "v2"`, `${top}/app.conf`, `${top}/gone`];
let engine, dashboard;

const url = (route, source, params = {}) => `/api/binds${route}?${new URLSearchParams({ source, ...params })}`;
const text = async (...args) => (await dashboard.fetch(url(...args))).text();
const failure = async (...args) => {
  const response = await dashboard.fetch(url(...args));
  return [response.status, (await response.json()).error.code];
};
const members = async (source) => {
  const archive = await dashboard.fetch(url('/export', source, { format: 'tar' }));
  return (await engine.sh('tar -t | sort', [], { input: Buffer.from(await archive.arrayBuffer()) })).split('\n');
};

beforeAll(async () => {
  engine = sharedEngine();
  for (const folder of [`${site}/css`, `${site}/other`, gone]) mkdirSync(folder, { recursive: true });
  writeFileSync(`${site}/css/a.css`, 'body {}');
  writeFileSync(`${top}/secret`, 'not mounted');
  writeFileSync(single, 'port=80');
  symlinkSync('../secret', `${site}/way-out`);
  await createContainer(engine, ['-v', `${site}:/srv`, '-v', `${single}:/etc/app.conf:ro`, '-v', `${gone}:/gone`]);
  rmSync(gone, { recursive: true });
  await engine.sh('mount -t tmpfs -o size=4m,nr_inodes=100 tmpfs "$1" && seq 1000 > "$1/beyond"', [`${site}/other`]);
  await createContainer(engine, ['-v', `${site}/other:/other`]);
  dashboard = await startDashboard();
  return async () => {
    await dashboard.stop();
    await engine.sh('umount "$1"', [`${site}/other`]);
  };
});

test('a folder that a stopped container mounts can be listed and read', async () => {
  const { entries } = await dashboard.json(url('/files', `${site}/`));
  expect(entries.map(({ name }) => name)).toEqual(['css', 'other', 'way-out']);
  expect(await text('/content', site, { path: '/css/a.css' })).toBe('body {}');
});

test('sizes and archives stay on one file system, and the browser may step onto another', async () => {
  expect(await dashboard.json(url('/usage', site))).toMatchObject({ files: 2, bytes: 7 + '../secret'.length });
  expect(await members(site)).toEqual(['./', './css/', './css/a.css', './other/', './way-out']);
  expect(await text('/content', site, { path: '/other/beyond' })).toMatch(/^1\n2\n/);
});

test('nothing but a mounted path can be opened', async () => {
  for (const route of ['', '/entry', '/usage', '/content', '/export', '/file-system']) {
    expect(await failure(route, top)).toEqual([403, 'not_mounted']);
  }
  for (const source of [`${site}/css`, `${site}/way-out`, `${site}/..`]) {
    expect(await failure('/files', source)).toEqual([403, 'not_mounted']);
  }
  for (const path of ['/way-out', '/../secret']) {
    expect(await failure('/content', site, { path })).toEqual([400, 'path_outside']);
  }
});

test('a single file reads as a folder that holds only it', async () => {
  expect((await dashboard.json(url('', single))).entry).toMatchObject({ path: '/app.conf', type: 'file', size: 7 });
  expect((await dashboard.json(url('/files', single))).entries).toMatchObject([{ name: 'app.conf' }]);
  expect(await dashboard.json(url('/usage', single))).toMatchObject({ files: 1, bytes: 7 });
  expect(await members(single)).toEqual(['./', './app.conf']);
  expect(await text('/content', single)).toBe('port=80');

  writeFileSync(`${single}.new`, 'port=8080');
  renameSync(`${single}.new`, single);
  expect(await text('/content', single, { path: '/app.conf' })).toBe('port=8080');
});

test('a missing source is reported, and not created', async () => {
  for (const route of ['', '/files', '/export', '/file-system']) {
    expect(await failure(route, gone)).toEqual([404, 'bind_source_missing']);
  }
  expect(existsSync(gone)).toBe(false);
});

test('the file system behind a bind or a volume is as df reports it', async () => {
  expect(await dashboard.json(url('/file-system', `${site}/other`))).toEqual({
    type: 'tmpfs',
    device: 'tmpfs',
    totalBytes: 4 * 2 ** 20,
    usedBytes: 4096,
    freeBytes: 4 * 2 ** 20 - 4096,
    totalInodes: 100,
    freeInodes: 98,
  });
  const { type, totalBytes } = await dashboard.json('/api/volumes/shop_pgdata/file-system');
  const script = `df -PTk "$1" | awk 'END { print $2, $3 }'`;
  expect(`${type} ${totalBytes / 1024}`).toBe(await engine.sh(script, [await engine.volumePath('shop_pgdata')]));
});
