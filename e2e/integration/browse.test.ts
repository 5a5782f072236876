import { createHash } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { bytesOf, failure, volumeUrl } from '../fixtures/api';
import {
  createAwkwardVolume,
  createVolume,
  IMAGE,
  inVolume,
  sharedEngine,
  startDashboard,
  tempDir,
  treeDiff,
  uniqueName,
  waitFor,
} from '../support';

let engine, dashboard, awkward;
beforeAll(async () => {
  engine = sharedEngine();
  [dashboard, awkward] = await Promise.all([startDashboard(), createAwkwardVolume(engine)]);
});

async function listAll(volume, query) {
  const entries = [];
  let cursor = '';
  do {
    const page = await dashboard.json(volumeUrl(volume, 'files', { ...query, cursor }));
    entries.push(...page.entries);
    cursor = page.next;
  } while (cursor);
  return entries;
}

async function listTree(volume, path = '/') {
  const entries = await listAll(volume, { path });
  const folders = entries.filter(({ type }) => type === 'directory');
  return [...entries, ...(await Promise.all(folders.map((folder) => listTree(volume, folder.path)))).flat()];
}

const content = (volume, path, init) => dashboard.fetch(volumeUrl(volume, 'content', { path }), init);

describe('the awkward tree', () => {
  test('every entry lists, every file reads, and no time changes', async () => {
    const times = () => inVolume(engine, awkward, "find . -type f -printf '%A@ %T@ %C@\\n'; stat -c '%y %z %u %a' .");
    const before = await times();
    const entries = await listTree(awkward);
    const digests = [];
    for (const { path } of entries.filter(({ type }) => type === 'file')) {
      digests.push(
        createHash('md5')
          .update(await bytesOf(content(awkward, path)))
          .digest('hex'),
      );
    }
    expect(await times()).toBe(before);
    expect(entries).toHaveLength((await inVolume(engine, awkward, 'find . -mindepth 1 -printf x')).length);
    const expected = await inVolume(engine, awkward, "find . -type f -exec md5sum {} + | grep -aoE '[0-9a-f]{32}'");
    expect(digests.sort()).toEqual(expected.split('\n').sort());
  });

  test('entries carry owner, mode, time and link target', async () => {
    const byPath = Object.fromEntries((await listTree(awkward)).map((entry) => [entry.path, entry]));
    expect(byPath['/owned']).toMatchObject({ type: 'directory', uid: 999, gid: 999, mode: 0o2700 });
    expect(byPath['/owned/large-uid']).toMatchObject({ type: 'file', uid: 3_000_000, size: 2 });
    expect(byPath['/special/old'].mtime).toBe('2001-09-09T01:46:40.923Z');
    expect(byPath['/links/up']).toMatchObject({ type: 'symlink', target: '../../..' });
    expect(byPath['/special/fifo']).toMatchObject({ type: 'other', special: 'fifo' });
  });

  test.each(['100%25#?&+', 'back\\slash', 'a\nb', ' leading', '$(id);`id`'])('%j opens as typed', async (name) => {
    const response = await content(awkward, `/names/${name}`);
    expect(await response.text()).toBe(name);
    expect(response.headers.get('content-disposition')).toMatch(/^attachment; filename=/);
  });

  test.each([
    ['content', '/special/fifo', 400, /named pipe/],
    ['content', '/special/app.sock', 400, /a socket/],
    ['content', '/names', 400, /a folder, not a file/],
    ['content', '/links/loop', 400, /symlink loop/],
    ['content', '/links/absolute', 400, /outside the volume/],
    ['content', '/links/dangling', 404, /does not exist/],
    ['content', '/empty/below', 400, /is not a folder/],
    ['content', '/a\0b', 400, /NUL/],
    ['content', `/${'n'.repeat(256)}`, 400, /over 255 bytes/],
    ['content', '/a'.repeat(5000), 400, /at most 8192 characters/],
    ['files', '/links/up', 400, /out of the volume/],
    ['files', '/../../shop_pgdata/_data', 400, /out of the volume/],
    ['files', '/empty', 400, /is not a folder/],
    ['usage', '/links/up', 400, /out of the volume/],
  ])('%s of case %# is refused with its cause', async (route, path, status, message) => {
    const reply = await failure(dashboard.fetch(volumeUrl(awkward, route, { path })));
    expect(reply).toMatchObject({ status, message: expect.stringMatching(message) });
  });

  test('a symlink that stays inside is followed', async () => {
    expect(await (await content(awkward, '/links/relative')).text()).toBe('shared\n');
  });

  test('a page from a volume is never served as one', async () => {
    const { headers } = await content(awkward, '/text/page.html');
    expect(headers.get('content-type')).toBe('application/octet-stream');
    expect(headers.get('content-security-policy')).toContain('sandbox');
    expect(headers.get('x-content-type-options')).toBe('nosniff');
  });

  test.each([
    ['bytes=1-3', 206, 'har', 'bytes 1-3/7'],
    ['bytes=5-', 206, 'd\n', 'bytes 5-6/7'],
    ['bytes=-2', 206, 'd\n', 'bytes 5-6/7'],
    ['bytes=0-999', 206, 'shared\n', 'bytes 0-6/7'],
    ['lines 1 to 2', 200, 'shared\n', null],
  ])('Range: %s', async (Range, status, text, range) => {
    const response = await content(awkward, '/links/original', { headers: { Range } });
    expect([response.status, await response.text(), response.headers.get('content-range')]).toEqual([
      status,
      text,
      range,
    ]);
    expect(response.headers.get('content-length')).toBe(String(text.length));
  });

  test('a range past the end is refused', async () => {
    const response = await content(awkward, '/links/original', { headers: { Range: 'bytes=7-' } });
    expect([response.status, response.headers.get('content-range')]).toEqual([416, 'bytes */7']);
  });

  test.each(['tar', 'tar.gz'])('GNU tar restores the downloaded %s with nothing lost but holes', async (format) => {
    const input = await bytesOf(dashboard.fetch(volumeUrl(awkward, 'export', { format })));
    const target = tempDir();
    const flags = `${format === 'tar' ? '' : '-z'} --xattrs --xattrs-include='*' --numeric-owner`;
    const listing = await engine.sh(`tar -xpv ${flags} -C "$1" 2>&1`, [target], { input });
    expect(listing.split('\n')[0]).toBe('./');
    expect(listing).not.toMatch(/^tar:/m);
    expect(await treeDiff(engine, await engine.volumePath(awkward), target, ['holes'])).toEqual([]);
  });

  test('a folder downloads on its own, and the sockets that it skips are named', async () => {
    const response = await dashboard.fetch(volumeUrl(awkward, 'export', { path: '/owned', format: 'tar' }));
    expect(response.headers.get('content-disposition')).toContain(`${awkward}-owned.tar`);
    const listing = await engine.sh('tar -t | sort', [], { input: await bytesOf(response) });
    expect(listing.split('\n')).toEqual(['./', './large-uid', './no-access', './secret', './setuid']);
    expect((await dashboard.json(volumeUrl(awkward, 'usage'))).sockets).toEqual(['/special/app.sock']);
  });
});

test('a large folder is sorted and paged, and a change between pages repeats and drops nothing', async () => {
  const volume = await createVolume(engine);
  await inVolume(
    engine,
    volume,
    'mkdir zz; seq 1200 | sed s/^/f/ | xargs touch; truncate -s 9 f7; truncate -s 99 f800',
  );
  const first = await dashboard.json(volumeUrl(volume, 'files', { limit: '3' }));
  expect(first.total).toBe(1201);
  expect(first.entries.map(({ name }) => name)).toEqual(['zz', 'f1', 'f2']);
  await inVolume(engine, volume, 'rm f1 f2');
  const second = await dashboard.json(volumeUrl(volume, 'files', { limit: '2', cursor: first.next }));
  expect(second.entries.map(({ name }) => name)).toEqual(['f3', 'f4']);

  const bySize = (await listAll(volume, { sort: 'size', order: 'desc' })).map(({ name }) => name);
  expect(bySize.slice(0, 4)).toEqual(['zz', 'f800', 'f7', 'f1200']);
  expect([bySize.length, new Set(bySize).size]).toEqual([1199, 1199]);
});

test.each(['files', 'content', 'export', 'usage'])('%s of a mistyped volume creates none', async (route) => {
  const name = uniqueName();
  expect(await failure(dashboard.fetch(volumeUrl(name, route)))).toMatchObject({ status: 404, code: 'no_such_volume' });
  expect((await engine.tryDocker(['volume', 'inspect', name])).status).not.toBe(0);
});

test('measurements side by side each get their own totals, or their own error', async () => {
  const counts = [3000, 2000, 1000, 500];
  const volume = await createVolume(engine);
  await inVolume(engine, volume, counts.map((n) => `mkdir ${n}; (cd ${n}; seq ${n} | xargs touch)`).join(';'));
  const usage = (path) => dashboard.fetch(volumeUrl(volume, 'usage', { path })).then((response) => response.json());
  const paths = counts.flatMap((count) => [`/${count}`, '/missing']);
  const replies = await Promise.all(paths.map(usage));
  expect(replies.map(({ files, error }) => files ?? error.code)).toEqual(counts.flatMap((n) => [n, 'no_such_path']));
});

test('a search can start while a measurement is deeper than any path can name', async () => {
  const [deep, other] = await Promise.all([createVolume(engine), createVolume(engine, { file: 'needle' })]);
  const fill = `import os
for _ in range(25): os.mkdir('d' * 200); os.chdir('d' * 200)
open('0', 'w')
for name in range(1, 40000): os.link('0', str(name))`;
  await inVolume(engine, deep, `python3 -c "${fill}"`);
  // Its helper has no thread yet.
  const fresh = await startDashboard();
  await fresh.json(volumeUrl(other, 'usage'));
  let isSearching = true;
  const measuring = waitFor(async () => (await fresh.json(volumeUrl(deep, 'usage'))).files === 40_000 && !isSearching, {
    interval: 0,
  });
  const hits = await (await fresh.fetch(`/api/search?text=needle&volume=${other}`)).text();
  isSearching = false;
  await measuring;
  expect(hits).toContain('"/file"');
  await fresh.stop();
  await engine.docker('volume', 'rm', deep);
});

test('a download breaks off, and its job says why, if tar ends early', async () => {
  const volume = await createVolume(engine);
  // More than all the buffers on the way hold, so tar is still running.
  await inVolume(engine, volume, 'head -c 60000000 /dev/urandom > noise');
  const response = await dashboard.fetch(volumeUrl(volume, 'export', { format: 'tar.gz' }));
  const helper = await engine.docker('ps', '--quiet', `--filter=volume=${volume}`);
  const [, pid] = /^(\d+)\s+tar$/m.exec(await engine.docker('top', helper, '-o', 'pid,comm'));
  await engine.sh('kill -KILL "$1"', [pid]);
  await expect(response.arrayBuffer()).rejects.toThrow();
  const job = async () => (await dashboard.json('/api/jobs')).jobs.find(({ volumes }) => volumes.includes(volume));
  await expect.poll(async () => (await job()).error?.message).toMatch(/tar was killed/);
});

test('a volume can be removed while it is browsed', async () => {
  const volume = await createVolume(engine, { a: 'a' });
  await dashboard.json(volumeUrl(volume, 'files'));
  await engine.docker('volume', 'rm', volume);
  expect(await failure(dashboard.fetch(volumeUrl(volume, 'files')))).toMatchObject({ status: 404 });
});

test('an export leaves an empty anonymous volume in place, with its root as it was', async () => {
  const container = await engine.docker('create', '-v', '/data', IMAGE);
  const volume = await engine.docker('inspect', '-f', '{{(index .Mounts 0).Name}}', container);
  await engine.docker('rm', container);
  await inVolume(engine, volume, 'chown 999:998 .; chmod 700 .');
  await bytesOf(dashboard.fetch(volumeUrl(volume, 'export')));
  expect(await inVolume(engine, volume, "stat -c '%u:%g %a' .")).toBe('999:998 700');
});

test('a volume with driver options is read through a helper of its own, which lets go soon', async () => {
  const [volume, folder] = [uniqueName(), tempDir()];
  await engine.sh('echo behind > "$1/file"', [folder]);
  await engine.docker('volume', 'create', '-o', 'type=none', '-o', 'o=bind', '-o', `device=${folder}`, volume);
  expect(await (await content(volume, '/file')).text()).toBe('behind\n');
  await waitFor(async () => (await engine.tryDocker(['volume', 'rm', volume])).status === 0);
});

test('a volume whose folder is a symlink to another disk is still read', async () => {
  const [volume, folder] = [await createVolume(engine), tempDir()];
  await engine.sh('echo moved > "$2/file"; rmdir "$1"; ln -s "$2" "$1"', [await engine.volumePath(volume), folder]);
  expect(await (await content(volume, '/file')).text()).toBe('moved\n');
});
