import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  chosenVersion,
  createAwkwardVolume,
  createVolume,
  IMAGE,
  inVolume,
  privateEngine,
  projectRoot,
  run,
  sharedEngine,
  tempDir,
  treeDiff,
} from '../support';
import { scratchRoot, sweep, uniqueName } from '../support/scratch';

describe('the disposable engine', () => {
  test('is of the chosen version, and has no route out', async () => {
    const engine = sharedEngine();
    const major = parseInt(await engine.docker('version', '--format={{.Server.Version}}'));
    expect(major === 20 ? 'old' : 'current').toBe(chosenVersion());
    expect(await engine.sh('ip route')).not.toContain('default');
  });

  test('keeps its data over a stop and a crash, and leaves nothing when destroyed', async () => {
    const engine = await privateEngine();
    const volume = await createVolume(engine, { 'a/b.txt': 'kept' });
    for (const end of ['stop', 'kill']) {
      await engine[end]();
      await expect(engine.docker('ps')).rejects.toThrow();
      await engine.start();
      expect(await inVolume(engine, volume, 'cat a/b.txt')).toBe('kept');
    }
    await engine.docker('pause', await engine.docker('run', '--detach', IMAGE));
    await engine.destroy();
    expect(existsSync(engine.directory)).toBe(false);
  });

  test('goes when its owner is killed', async () => {
    const script = `import { privateEngine } from './e2e/support';
      process.stdout.write((await privateEngine()).directory, () => process.kill(process.pid, 'SIGKILL'));`;
    const command = [process.execPath, '--import=tsx', '--input-type=module', '--eval', script];
    const { stdout: directory, signal } = await run(command, { cwd: projectRoot });
    expect({ directory, signal }).toEqual({ directory: expect.stringContaining(scratchRoot()), signal: 'SIGKILL' });
    await expect.poll(() => existsSync(directory)).toBe(false);
  });

  test("a sweep removes a dead run's leftovers, and spares a live run's", async () => {
    const { stdout: deadPid } = await run(['sh', '-c', 'printf $$']);
    const leftover = join(scratchRoot(), uniqueName(deadPid));
    mkdirSync(leftover);
    await sweep();
    expect(existsSync(leftover)).toBe(false);
    expect(existsSync(sharedEngine().directory)).toBe(true);
  });
});

describe('treeDiff', () => {
  const engine = sharedEngine();
  let original;
  beforeAll(async () => {
    original = await engine.volumePath(await createAwkwardVolume(engine));
  });

  async function copyAnd(change) {
    const copy = tempDir();
    const flags = `--format=posix --xattrs --xattrs-include='*' --numeric-owner --sparse`;
    await engine.sh(`tar ${flags} -C "$1" -c . | tar ${flags} -C "$2" -xp; cd "$2"\n${change}`, [original, copy]);
    return copy;
  }

  test('finds no difference in a faithful copy of the awkward tree', async () => {
    expect(await treeDiff(engine, original, await copyAnd(''))).toEqual([]);
  });

  test('finds each kind of difference', async () => {
    const copy = await copyAnd(`
      rm names/latin1-*; touch new; rmdir empty-dir; touch empty-dir; echo y >names/README; chmod 644 .env; chown 0 .
      touch -d @1 empty; touch -d @1000000000 special/old; ln -sfn other links/relative
      cp -p links/hard copy; mv copy links/hard; cp -p special/xattr copy; mv copy special/xattr
      cat special/sparse >copy; mv copy special/sparse`);
    const found = (await treeDiff(engine, original, copy)).map(({ aspect, path }) => `${aspect} ${path}`);
    expect(found).toEqual(
      expect.arrayContaining([
        'missing names/latin1-\\xe9',
        'extra new',
        'type empty-dir',
        'content names/README',
        'mode .env',
        'owner .',
        'mtime empty',
        'mtime-fraction special/old',
        'target links/relative',
        'links links/original',
        'xattrs special/xattr',
        'holes special/sparse',
      ]),
    );
    expect(found).not.toContain('mtime special/old');
  });
});
