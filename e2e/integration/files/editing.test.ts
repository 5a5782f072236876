import { createHash, randomBytes } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  createAwkwardVolume,
  createVolume,
  inVolume,
  sharedEngine,
  startDashboard,
  treeDiff,
  uniqueName,
  waitFor,
} from '../../support';
import type { Dashboard } from '../../support/dashboard';
import { filesOf, slowBody } from './client';

const engine = sharedEngine();
let dashboard: Dashboard;
beforeAll(async () => {
  dashboard = await startDashboard();
});

async function volumeWith(script: string, through = dashboard) {
  const volume = await createVolume(engine);
  const sh = (command: string) => inVolume(engine, volume, command);
  await sh(script);
  const drafts = () => sh('find . -name ".stowage-*"');
  const draftHolds = (text: string) => waitFor(async () => (await sh('cat .stowage-* 2>/dev/null || true')) === text);
  return { volume, sh, drafts, draftHolds, ...filesOf(through, volume) };
}

describe('saving', () => {
  test('keeps owner, mode, xattrs, ACLs and capabilities, and adds no inherited ACL', async () => {
    const [volume, twin] = [await createAwkwardVolume(engine), await createAwkwardVolume(engine)];
    const paths = [
      'owned/secret',
      'owned/large-uid',
      'owned/setuid',
      'owned/no-access',
      'special/xattr',
      'special/capability',
      'special/acl',
      'special/old',
      'names/-rf',
      'names/a\nb',
      'names/back\\slash',
      `names/${'n'.repeat(255)}`,
      'empty',
    ];
    for (const name of [volume, twin]) {
      await inVolume(
        engine,
        name,
        `python3 -c "
import os
os.setxattr('special', 'system.posix_acl_default', os.getxattr('special/acl', 'system.posix_acl_access'))
os.setxattr('empty', 'user.a=b%c', b'line\\n' * 300)
os.setxattr('owned/setuid', 'user.empty', b'')
os.setxattr(b'names/latin1-\\xe9', 'user.x', b'1')"`,
      );
    }
    const files = filesOf(dashboard, volume);
    const replies = await Promise.all([...paths, 'names/latin1-\uefe9'].map((path) => files.save(path, 'new')));
    expect(replies.filter(({ status }) => status !== 200)).toEqual([]);
    const differences = await treeDiff(engine, await engine.volumePath(twin), await engine.volumePath(volume), [
      'mtime',
      'mtime-fraction',
    ]);
    expect(differences.map(({ aspect }) => aspect)).toEqual(replies.map(() => 'content'));
    expect(await inVolume(engine, volume, 'cat special/capability special/old empty')).toBe('newnewnew');
  });

  test('is refused if the file changed before or during it, and the old contents stay until the end', async () => {
    const { sh, put, versionOf, drafts, draftHolds } = await volumeWith('echo one > a; touch -d @1000 a');
    const ifUnchanged = async () => ({ headers: { 'If-Match': await versionOf('a') } });
    const stale = await ifUnchanged();
    await sh('echo two > a; touch -d @1000 a');
    expect(await put('a', 'mine', {}, stale)).toMatchObject({ status: 412, code: 'file_changed' });

    const { body, finish } = slowBody('mine');
    const saving = put('a', body, {}, await ifUnchanged());
    await draftHolds('mine');
    expect(await sh('cat a; echo three > a')).toBe('two');
    finish();
    expect(await saving).toMatchObject({ status: 412 });
    expect([await sh('cat a'), await drafts()]).toEqual(['three', '']);

    const same = await ifUnchanged();
    const rivals = await Promise.all(['x', 'y', 'z'].map((text) => put('a', text, {}, same)));
    expect(rivals.map(({ status }) => status).sort()).toEqual([200, 412, 412]);
    await sh('rm a');
    expect(await put('a', 'mine', {}, same)).toMatchObject({
      status: 412,
      message: expect.stringContaining('deleted'),
    });
  });

  test('asks about hard links, and goes through symlinks only inside the volume', async () => {
    const { sh, save, put } = await volumeWith(
      'mkdir d; echo old > a; ln a d/b; ln a c; ln -s d/b soft; echo kept > ../beside; ln -s ../beside out; ln ../beside half; mkfifo pipe',
    );
    expect(await save('a', 'new')).toMatchObject({ status: 409, code: 'hard_linked' });
    expect(await save('soft', 'all', { hardLinks: 'all' })).toMatchObject({ status: 200 });
    expect(await sh('cat a d/b c; stat -c %h a; readlink soft')).toBe('allallall3\nd/b');
    expect(await save('a', 'one', { hardLinks: 'this' })).toMatchObject({ status: 200 });
    expect(await sh('cat a d/b c')).toBe('oneallall');
    expect(await save('half', 'x', { hardLinks: 'all' })).toMatchObject({ code: 'hard_linked' });
    for (const [path, code] of [
      ['out', 'path_outside'],
      ['../beside', 'path_outside'],
      ['pipe', 'not_a_file'],
      ['d', 'not_a_file'],
      ['/', 'invalid_input'],
      ['n'.repeat(256), 'name_too_long'],
    ] as const)
      expect(await put(path, 'x', { overwrite: true })).toMatchObject({ code });
    expect(await sh('cat ../beside')).toBe('kept');
  });
});

describe('uploading', () => {
  test("gives new files and folders their folder's owner, and replaces nothing unasked", async () => {
    const { sh, put, post } = await volumeWith('mkdir app; chown 999:998 app');
    const bytes = randomBytes(12_000_000);
    expect(await post('folder', { path: '/app/a/b', parents: true })).toMatchObject({ status: 200 });
    expect(await post('folder', { path: '/app/a' })).toMatchObject({ code: 'exists' });
    expect(await put('/app/a/b/big', bytes)).toMatchObject({ entry: { size: bytes.length } });
    expect(await put('/app/a/b/big', bytes.subarray(1))).toMatchObject({ status: 409, code: 'exists' });
    expect(await sh('stat -c "%u:%g %a" app/a app/a/b app/a/b/big')).toBe('999:998 755\n999:998 755\n999:998 644');
    expect(await sh('sha256sum app/a/b/big')).toContain(createHash('sha256').update(bytes).digest('hex'));
    expect(await post('existing', { paths: ['/app/a', '/no/such', '/app/a/b/big/x'] })).toMatchObject({
      entries: [{ path: '/app/a' }],
    });
  });

  test('shares one helper, keeps other writers out, and names the file last', async () => {
    const { volume, sh, put, draftHolds } = await volumeWith('true');
    const { body, finish } = slowBody('slow');
    const slow = put('slow', body);
    await draftHolds('slow');
    const writers = () => engine.docker('ps', '-aq', '--filter', `volume=${volume}`);
    const helper = await writers();
    const replies = await Promise.all(Array.from({ length: 30 }, (_, index) => put(`f${index}`, 'x')));
    expect([new Set(replies.map(({ status }) => status)), await writers()]).toEqual([new Set([200]), helper]);

    const other = filesOf(await startDashboard({ home: dashboard.home }), volume);
    expect(await other.put('rival', 'x')).toMatchObject({ status: 409, code: 'volume_busy' });
    await sh('test ! -e slow; echo first > slow');
    finish();
    expect(await slow).toMatchObject({ code: 'exists' });
    expect(await sh('cat slow; ls -A | wc -l')).toBe('first\n31');
    await waitFor(async () => (await writers()) === '');
  });

  test.each(['client', 'helper', 'kill', 'stop'])('leaves nothing when cut off: %s', async (how) => {
    const own = how === 'kill' || how === 'stop' ? await startDashboard() : dashboard;
    const { volume, sh, put, draftHolds } = await volumeWith('true', own);
    const leave = new AbortController();
    const upload = put('a', slowBody('half').body, {}, { signal: leave.signal }).catch(() => ({ status: 0 }));
    await draftHolds('half');
    if (how === 'client') leave.abort();
    else if (how === 'helper')
      await engine.docker('kill', await engine.docker('ps', '-q', '--filter', `volume=${volume}`));
    else await (how === 'kill' ? own.kill() : own.stop());
    await expect.poll(() => sh('ls -A'), { timeout: 20_000 }).toBe('');
    leave.abort();
    expect((await upload).status).not.toBe(200);
  });

  test('says that the disk is full, and keeps the old file', async () => {
    const volume = uniqueName();
    await engine.docker('volume', 'create', '-o', 'type=tmpfs', '-o', 'device=tmpfs', '-o', 'o=size=1m', volume);
    await engine.docker('run', '-d', '--name', volume, '--network', 'none', '-v', `${volume}:/v`, 'fixture:busybox');
    const { put } = filesOf(dashboard, volume);
    await put('a', 'old');
    const big = Buffer.alloc(8_000_000, 1);
    for (const body of [big, new Blob([big]).stream()])
      expect(await put('a', body, { overwrite: true })).toMatchObject({ status: 507, code: 'disk_full' });
    expect(await engine.docker('exec', volume, 'sh', '-c', 'ls -A /v; cat /v/a')).toBe('a\nold');
    await engine.docker('rm', '-f', volume);
  });
});

test('renaming replaces only a file, and only when asked', async () => {
  const { sh, post } = await volumeWith(
    'echo a > a; echo b > b; ln b twin; mkdir d empty; touch d/x; ln -s /etc/passwd link',
  );
  for (const [from, to, code] of [
    ['a', 'b', 'exists'],
    ['d', 'empty', 'cannot_move'],
    ['d', 'd/sub', 'cannot_move'],
    ['b', 'twin', 'cannot_move'],
    ['a', '../a', 'path_outside'],
    ['gone', 'c', 'no_such_path'],
    ['/', 'c', 'invalid_input'],
  ])
    expect(await post('move', { from, to })).toMatchObject({ code });
  for (const move of [
    { from: 'a', to: 'b', overwrite: true },
    { from: 'd', to: 'empty/e' },
    { from: 'link', to: 'empty/../moved' },
  ])
    expect(await post('move', move)).toMatchObject({ status: 200 });
  expect(await sh('find . -mindepth 1 | sort | xargs; cat b twin; readlink moved')).toBe(
    './b ./empty ./empty/e ./empty/e/x ./moved ./twin\na\nb\n/etc/passwd',
  );
});

test('chmod, chown and delete follow no symlink', async () => {
  const { sh, post } = await volumeWith(
    'mkdir -p d/sub keep; touch d/sub/f keep/k; ln -s ../keep d/dir; ln -s ../keep/k d/file; ln -s keep top',
  );
  const change = { paths: ['d', 'top'], uid: 7, gid: 8, fileMode: '4600', folderMode: '700', recursive: true };
  expect(await post('permissions', change)).toMatchObject({ changed: 6 });
  expect(await sh('stat -c "%u:%g %a" d/sub d/sub/f d/dir keep keep/k | xargs')).toBe(
    '7:8 700 7:8 4600 7:8 777 0:0 755 0:0 644',
  );
  expect(await post('permissions', { paths: ['top'], fileMode: '600' })).toMatchObject({ code: 'is_symlink' });
  for (const bad of [{ fileMode: 644 }, { fileMode: '999' }, { uid: -1 }, { mode: '644' }, {}])
    expect(await post('permissions', { paths: ['d'], ...bad })).toMatchObject({ status: 400 });

  for (const [paths, code] of [
    [['top', 'd'], 'not_empty'],
    [['top', 'gone'], 'no_such_path'],
    [['/'], 'invalid_input'],
    [['d/..'], 'invalid_input'],
  ])
    expect(await post('delete', { paths })).toMatchObject({ code });
  expect(await post('delete', { paths: ['d', 'd/sub', 'top/'], recursive: true })).toMatchObject({ deleted: 6 });
  expect(await sh('find . | sort | xargs')).toBe('. ./keep ./keep/k');
});

test('deletes every awkward entry, but nothing with a mount in it', async () => {
  const volume = await createAwkwardVolume(engine);
  const sh = (script: string) => inVolume(engine, volume, script);
  const { post } = filesOf(dashboard, volume);
  await sh(
    'mkdir -p "outer/mount point" ../elsewhere; touch outer/f ../elsewhere/precious; mount --bind ../elsewhere "outer/mount point"',
  );
  try {
    expect(await post('delete', { paths: ['outer'], recursive: true })).toMatchObject({ code: 'mount_point' });
    expect(await post('permissions', { paths: ['/'], uid: 5, recursive: true })).toMatchObject({ code: 'mount_point' });
    const paths = (await sh('ls -A | grep -v outer')).split('\n');
    expect(await post('delete', { paths, recursive: true })).toMatchObject({ status: 200 });
    expect(await sh('find . -mindepth 1 -user 0 | sort')).toBe(
      './outer\n./outer/f\n./outer/mount point\n./outer/mount point/precious',
    );
  } finally {
    await sh('umount "outer/mount point"');
  }
});

test('--read-only refuses every edit, and no edit creates a volume', async () => {
  const { sh, put, post } = await volumeWith('touch a', await startDashboard({ args: ['--read-only'] }));
  const replies = await Promise.all([
    put('b', 'x'),
    post('folder', { path: 'b' }),
    post('move', { from: 'a', to: 'b' }),
    post('delete', { paths: ['a'] }),
    post('permissions', { paths: ['a'], uid: 1 }),
  ]);
  expect(replies.map(({ code }) => code)).toEqual(replies.map(() => 'read_only'));
  expect(await sh('stat -c "%n %u" *')).toBe('a 0');

  const missing = uniqueName();
  expect(await filesOf(dashboard, missing).put('a', 'x')).toMatchObject({ status: 404, code: 'no_such_volume' });
  expect(await engine.docker('volume', 'ls', '-q')).not.toContain(missing);
});
