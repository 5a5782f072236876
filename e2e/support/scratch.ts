import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chmodSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, realpathSync } from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { isAlive, output } from './process';

const teardownScript = join(import.meta.dirname, 'teardown.sh');

/** Holds every engine and temporary file. Short, because a socket's path is limited to about 100 bytes. */
export function scratchRoot(): string {
  const { uid } = userInfo();
  const root = join(realpathSync(tmpdir()), `stowage-${String(uid)}`);
  mkdirSync(root, { recursive: true, mode: 0o755 });
  if (lstatSync(root).uid !== uid) throw new Error(`${root} belongs to another user. Remove it, or set TMPDIR.`);
  return root;
}

export function uniqueName(prefix = 'test'): string {
  return `${prefix}-${randomBytes(4).toString('hex')}`;
}

/** Removes a directory from `ownedDirectory`, and the engine in it. */
export async function tearDown(directory: string): Promise<void> {
  await output(['sh', teardownScript, directory]);
}

/** A directory that is torn down when this process ends, even by SIGKILL: a watcher waits for our pipe to close. */
export function ownedDirectory(): string {
  const directory = join(scratchRoot(), uniqueName(String(process.pid)));
  mkdirSync(directory, { mode: 0o755 });
  const watcher = spawn('sh', ['-c', 'script=$(cat "$0"); read -r _; eval "$script"', teardownScript, directory], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  watcher.unref();
  (watcher.stdin as Socket).unref();
  return directory;
}

/** Tears down what runs left when their watchers died with them. */
export async function sweep(): Promise<void> {
  const root = scratchRoot();
  const abandoned = readdirSync(root).filter((name) => /^\d+-[0-9a-f]{8}$/.test(name) && !isAlive(parseInt(name)));
  // Another run may be sweeping the same directory, and a leftover is no reason to fail this one.
  await Promise.allSettled(abandoned.map((name) => tearDown(join(root, name))));
}

let files: string | undefined;

/** A new empty directory, which the engines see at the same path, so it can be a bind source. */
export function tempDir(): string {
  files ??= ownedDirectory();
  const directory = mkdtempSync(join(files, 'tmp-'));
  chmodSync(directory, 0o755);
  return directory;
}
