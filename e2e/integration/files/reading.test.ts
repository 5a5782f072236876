import { mkdirSync, writeFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { withParams } from '../../../lib/api/client';
import { encodeText, TEXT_ENCODINGS } from '../../../lib/files/encoding';
import { appendFollowed } from '../../../lib/files/follow';
import type { FollowEvent } from '../../../lib/files/model';
import type { FolderSize, SpaceReport } from '../../../lib/files/space';
import {
  createAwkwardVolume,
  createVolume,
  IMAGE,
  inVolume,
  sharedEngine,
  startDashboard,
  tempDir,
} from '../../support';
import type { Dashboard } from '../../support/dashboard';
import { filesOf } from './client';

const engine = sharedEngine();
let dashboard: Dashboard;
beforeAll(async () => {
  dashboard = await startDashboard();
});

test('space agrees with du, counts hard links once and stays on one file system', async () => {
  const volume = await createAwkwardVolume(engine);
  const sh = (script: string) => inVolume(engine, volume, script);
  await sh(`mkdir -p big/a/b many other; head -c 300000 /dev/urandom > big/a/b/blob; ln big/a/b/blob big/again; ln big/again many/third
    for i in $(seq 150); do echo $i > many/$i; done; touch -d tomorrow many/7; mount -t tmpfs tmpfs other; seq 99999 > other/x`);
  try {
    const du = async (path: string) => parseInt(await sh(`du -sx -B1 ".${path}"`));
    const { url, lines } = filesOf(dashboard, volume);
    const report = await dashboard.json<SpaceReport>(url('space'));
    const { tree } = report;
    const apparent = await sh(`find . -xdev ! -type d -printf '%i %s\\n' | sort -u | awk '{n += $2} END {print n}'`);
    expect(tree).toMatchObject({ diskBytes: await du('/'), bytes: Number(apparent) });
    expect(await dashboard.json(url('usage'))).toMatchObject({
      bytes: tree.bytes,
      diskBytes: tree.diskBytes,
      files: tree.files,
    });
    expect(tree.children!.reduce((sum, child) => sum + child.bytes, 0)).toBe(tree.bytes);
    expect(report).toMatchObject({ repeatedLinks: 3, otherFileSystems: ['/other'] });
    expect(report.largest[0]).toMatchObject({ size: 300_000, hardLinks: 3 });
    expect(report.largest[1]!.size).not.toBe(300_000);
    expect(report.recent[0]!.path).toBe('/many/7');

    const [sparse] = (await dashboard.json<SpaceReport>(url('space', { by: 'bytes' }))).largest;
    expect(sparse).toMatchObject({
      path: '/special/sparse',
      size: 2 ** 26 + 3,
      diskBytes: await du('/special/sparse'),
    });
    const { tree: many } = await dashboard.json<SpaceReport>(url('space', { path: '/many' }));
    expect([many.children!.length, many.rest!.count]).toEqual([100, 51]);
    expect(many.children!.reduce((sum, child) => sum + child.bytes, many.rest!.bytes)).toBe(many.bytes);

    const sizes: FolderSize[] = [];
    for await (const size of await lines<FolderSize>('folder-sizes', {})) sizes.push(size);
    expect(sizes).toHaveLength(10);
    for (const { path, totals } of sizes)
      expect(totals?.diskBytes, path).toBe(path === '/other' ? undefined : await du(path));
  } finally {
    await sh('umount other');
  }
});

test('a bind has the same routes, but only where a container mounts it', async () => {
  const source = tempDir();
  mkdirSync(`${source}/logs`);
  writeFileSync(`${source}/logs/a`, 'one\ntwo\n');
  const container = await engine.docker('create', '-v', `${source}:/data`, IMAGE);
  const get = (route: string, params = {}) => dashboard.fetch(withParams(`/api/binds/${route}`, { source, ...params }));
  expect(await (await get('space')).json()).toMatchObject({ tree: { bytes: 8, files: 1, folders: 1 } });
  expect(await (await get('folder-sizes')).json()).toMatchObject({ path: '/logs', totals: { bytes: 8 } });
  expect(await (await get('line', { path: '/logs/a', line: 2 })).json()).toEqual({ line: 2, offset: 4 });
  for (const route of ['space', 'folder-sizes', 'line', 'follow'])
    expect((await get(route, { source: `${source}/logs`, line: 1 })).status).toBe(403);
  await engine.docker('rm', container);
});

test('finds a line in every encoding', async () => {
  // In UTF-16, these two hold the byte of a line feed.
  const start = (encoding: string) => (encoding === 'windows-1252' ? 'é\r\n' : 'Ċਊ\r\n').repeat(400_000);
  const contents = TEXT_ENCODINGS.map((encoding) => [
    encoding,
    Buffer.from(encodeText(`${start(encoding)}last\n`, encoding)!),
  ]);
  const { url } = filesOf(dashboard, await createVolume(engine, Object.fromEntries(contents)));
  for (const encoding of TEXT_ENCODINGS) {
    const find = (line: number) => dashboard.json(url('line', { path: encoding, encoding, line }));
    const last = { line: 400_001, offset: encodeText(start(encoding), encoding)!.length };
    expect([await find(1), await find(400_001), await find(999_999)]).toEqual([{ line: 1, offset: 0 }, last, last]);
  }
});

test('follows a 10 GB log through growth, truncation, rotation and deletion', async () => {
  const volume = await createVolume(engine);
  const sh = (script: string) => inVolume(engine, volume, script);
  await sh('truncate -s 10G log; echo end >> log');
  const events = await filesOf(dashboard, volume).lines<FollowEvent>('follow', { path: 'log' });
  const after = async (script: string, last: string) => {
    await sh(script);
    let shown = '';
    while (!shown.includes(last)) shown = appendFollowed(shown, (await events.next()).value);
    return shown;
  };
  expect(await after('true', 'end\n')).toBe('――― 10.7 GB not shown ―――\nend\n');
  expect(await after(String.raw`printf 'caf\303' >> log`, 'caf')).toBe('caf');
  expect(await after(String.raw`printf '\251\n' >> log`, '\n')).toBe('é\n');
  expect(await after('echo short > log', 'short')).toBe('――― the file was truncated ―――\nshort\n');
  expect(await after('echo longer than before > log', 'before')).toBe(
    '――― the file was truncated ―――\nlonger than before\n',
  );
  expect(await after('mv log log.1', 'gone')).toContain('waiting for a new one');
  expect(await after('touch log; echo late >> log.1; echo fresh >> log', 'fresh')).toBe(
    'late\n――― a new file has taken this name ―――\nfresh\n',
  );
  await events.return(undefined);
  await sh('rm log*');
});
