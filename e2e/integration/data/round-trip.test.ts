import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  awkwardTree,
  createVolume,
  IMAGE,
  inVolume,
  output,
  runCli,
  sharedEngine,
  tempDir,
  treeDiff,
  uniqueName,
} from '../../support';
import { bindBacked, exists, labelsOf, remember, runOn, stateOf, stowage } from './support';

const engine = sharedEngine();
const COMPOSE = { 'com.docker.compose.project': 'app', 'com.docker.compose.volume': 'db' };

async function awkward(labels = {}) {
  const volume = await createVolume(engine, {}, { labels });
  await awkwardTree(engine, await engine.volumePath(volume));
  return volume;
}

test('the awkward tree comes through export, restore, clone, rename, delete and undo unchanged', async () => {
  const [home, cwd] = [tempDir(), tempDir()];
  const labels = { ...COMPOSE, 'db.password': 'hunter2' };
  const volume = await awkward({ ...labels, 'com.docker.compose.config-hash': 'abc' });
  const differences = await remember(engine, volume);
  const [restored, cloned, renamed] = [uniqueName(), uniqueName(), uniqueName()];

  const exported = await stowage(['export', volume, '-o', 'a b.tar.zst', '--sparse'], { home, cwd });
  expect(exported.skippedSockets).toEqual(['/special/app.sock']);
  expect(await output(['sha256sum', '-c', 'a b.tar.zst.sha256'], { cwd })).toBe('a b.tar.zst: OK');
  await stowage(['restore', 'a b.tar.zst', restored], { home, cwd });
  expect(await differences(restored)).toEqual([]);
  expect(await labelsOf(engine, restored)).toEqual(labels);
  expect(await stowage(['verify', 'a b.tar.zst', restored], { home, cwd })).toMatchObject({ identical: true });

  await stowage(['clone', volume, cloned], { home });
  expect(await differences(cloned)).toEqual([]);
  expect(await labelsOf(engine, cloned)).toEqual({ 'db.password': 'hunter2' });
  expect(await differences(volume)).toEqual([]);

  await stowage(['rename', volume, renamed], { home });
  expect(await exists(engine, volume)).toBe(false);
  expect(await differences(renamed)).toEqual([]);

  const { trashId } = await stowage(['delete', renamed, '--yes'], { home });
  expect(await exists(engine, renamed)).toBe(false);
  await stowage(['undo', trashId], { home });
  expect(await differences(renamed)).toEqual([]);
  expect(await labelsOf(engine, renamed)).toEqual(labels);
  for (const folder of ['trash', 'journal', 'locks']) expect(readdirSync(join(home, folder))).toEqual([]);
});

test('GNU and BusyBox tar read an export without a word, however long its record', async () => {
  const volume = await createVolume(engine, { file: 'text' }, { labels: { long: 'é'.repeat(2000) } });
  const { bytes } = await runCli(['export', volume, '-o', '-', '--format=tar.gz']);
  const script = 'mkdir /x; cd /x; tar -xzf - 2>&1; ls -A';
  const busybox = await engine.tryDocker(['run', '--rm', '-i', '--network=none', IMAGE, 'sh', '-c', script], {
    input: bytes,
  });
  expect(busybox.stdout).toBe('file\n');
  expect(await engine.sh('cd "$1"; tar -xzf - 2>&1; ls -A', [tempDir()], { input: bytes })).toBe('file');
  const copy = uniqueName();
  await stowage(['restore', '-', copy], { input: bytes });
  expect(await labelsOf(engine, copy)).toEqual({ long: 'é'.repeat(2000) });
});

test('replace stops the users only if asked, starts them as they were, and can be undone', async () => {
  const [home, cwd] = [tempDir(), tempDir()];
  const source = await awkward();
  await stowage(['export', source, '-o', 'a.tar.gz'], { home, cwd });
  const volume = await createVolume(engine, { 'old/file': 'old', names: 'a file where a folder comes' });
  // New files must not inherit the default ACL of the folder that they replace.
  await inVolume(
    engine,
    volume,
    `python3 -c "import os,struct; os.setxattr('.','system.posix_acl_default',struct.pack('<I'+'HHi'*5,2,1,7,-1,2,7,42,4,5,-1,16,7,-1,32,5,-1))"; chmod 2775 .`,
  );
  const sinceBefore = await remember(engine, volume);
  const [running, paused] = await Promise.all([runOn(engine, volume), runOn(engine, volume)]);
  await engine.docker('pause', paused);

  expect((await runCli(['restore', 'a.tar.gz', volume], { home, cwd })).stderr).toMatch(
    /already.*\n.*--replace or --merge/,
  );
  const refused = await runCli(['restore', 'a.tar.gz', volume, '--replace'], { home, cwd });
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining(running)]);

  await stowage(['restore', 'a.tar.gz', volume, '--replace', '--stop'], { home, cwd });
  expect(await treeDiff(engine, await engine.volumePath(source), await engine.volumePath(volume), ['holes'])).toEqual(
    [],
  );
  expect([await stateOf(engine, running), await stateOf(engine, paused)]).toEqual(['running', 'paused']);

  await stowage(['undo', volume, '--stop'], { home });
  expect(await sinceBefore()).toEqual([]);
});

test('a container started with --rm is never stopped', async () => {
  const volume = await createVolume(engine, { file: 'x' });
  const [fleeting, lasting] = await Promise.all([runOn(engine, volume, '--rm'), runOn(engine, volume)]);
  const startedAt = await stateOf(engine, lasting, 'StartedAt');
  const { status, stderr } = await runCli(['export', volume, '-o', 'a.tar', '--stop']);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${fleeting}: it was started with --rm`)]);
  expect(await stateOf(engine, fleeting)).toBe('running');
  expect(await stateOf(engine, lasting, 'StartedAt')).toBe(startedAt);

  const renamed = await runCli(['rename', volume, uniqueName()]);
  expect([renamed.status, renamed.stderr]).toEqual([1, expect.stringContaining(lasting)]);
});

test('verify names each difference, and a checksum file is held against its archive', async () => {
  const cwd = tempDir();
  const volume = await createVolume(
    engine,
    Object.fromEntries(['gone', 'text', 'owner', 'mode', 'xattr', 'same'].map((name) => [name, 'abc'])),
  );
  await stowage(['export', volume, '-o', 'a.tar'], { cwd });
  await inVolume(
    engine,
    volume,
    `rm gone; touch -r text new; printf abd > text; touch -r new text; chown 7:8 owner; chmod 600 mode; python3 -c "import os; os.setxattr('xattr','user.a',b'1')"`,
  );
  const { status, stdout } = await runCli(['verify', 'a.tar', volume], { cwd });
  expect(status).toBe(3);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => line.trim()),
  ).toEqual([
    `${volume} differs from the archive: 1 added, 1 removed, 5 changed.`,
    expect.stringMatching(/^changed \/: mtime/),
    'removed /gone',
    'changed /mode: mode 0644 → 0600',
    'added   /new',
    'changed /owner: owner 0:0 → 7:8',
    'changed /text: content',
    'changed /xattr: xattrs',
  ]);

  const archive = readFileSync(join(cwd, 'a.tar'));
  archive.write('abX', archive.indexOf('abc\0\0\0'));
  writeFileSync(join(cwd, 'a.tar'), archive);
  const copy = uniqueName();
  expect((await runCli(['restore', 'a.tar', copy], { cwd })).stderr).toContain('does not match a.tar.sha256');
  expect(await exists(engine, copy)).toBe(false);
});

test('a bind-backed volume: a clone is a real copy, options need consent, and undo leaves the data alone', async () => {
  const [home, cwd] = [tempDir(), tempDir()];
  const { volume, folder } = await bindBacked(engine);
  const [cloned, restored, accepted] = [uniqueName(), uniqueName(), uniqueName()];
  await Promise.all([
    stowage(['clone', volume, cloned], { home }),
    stowage(['export', volume, '-o', 'a.tar'], { home, cwd }),
  ]);
  await engine.sh('echo later > "$1/file"', [folder]);
  expect(await inVolume(engine, cloned, 'cat file')).toBe('original');

  const { notes } = await stowage(['restore', 'a.tar', restored], { home, cwd });
  expect(notes.join()).toContain(`device=${folder}`);
  expect(await inVolume(engine, restored, 'cat file')).toBe('original');
  expect((await runCli(['restore', 'a.tar', accepted, '--accept-driver'], { home, cwd })).stderr).toContain(
    'holds data already',
  );
  expect(await exists(engine, accepted)).toBe(false);

  await stowage(['delete', volume, '--yes'], { home });
  await engine.sh('echo latest >> "$1/file"', [folder]);
  await stowage(['undo', volume], { home });
  expect(await engine.docker('run', '--rm', '--network=none', '-v', `${volume}:/d`, IMAGE, 'cat', '/d/file')).toBe(
    'later\nlatest',
  );
});
