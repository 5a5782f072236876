import { closeSync, constants, fstatSync, fsync, fsyncSync, openSync, rmdirSync, unlinkSync } from 'node:fs';
import { promisify } from 'node:util';
import { hasCode } from '@/lib/api/errors';
import { childOf, pathOf, pinFolder, readChildren } from '../../fs/descriptors';
import { statChild } from '../../fs/entries';
import type { Located } from '../../fs/locate';
import { walk, type WalkedEntry } from '../../fs/walk';

// Flushes that wait together share one commit of the file system's journal, and one emptying of the disk's cache.
const FLUSH_THREADS = 16;
const PENDING_FLUSHES = 64;

const fsyncInPool = promisify(fsync);

export function inFolder<Result>(parent: number, name: string, use: (folder: number) => Result): Result {
  const folder = pinFolder(childOf(parent, name));
  try {
    return use(folder);
  } finally {
    closeSync(folder);
  }
}

/** Some network file systems cannot flush a folder, and need not. */
function unlessUnsupported(error: unknown): void {
  if (!hasCode(error, 'EINVAL', 'ENOTSUP')) throw error;
}

export function flushFolder(folder: number): void {
  const opened = openSync(pathOf(folder), constants.O_RDONLY);
  try {
    fsyncSync(opened);
  } catch (error) {
    unlessUnsupported(error);
  } finally {
    closeSync(opened);
  }
}

async function flushEntry({ parent, name }: WalkedEntry): Promise<void> {
  const opened = openSync(childOf(parent, name), constants.O_RDONLY | constants.O_NOFOLLOW);
  await fsyncInPool(opened)
    .catch(unlessUnsupported)
    .finally(() => closeSync(opened));
}

/** Puts everything below a folder on the disk. Node has no syncfs(2). */
export async function flushTree(top: Located, signal: AbortSignal): Promise<void> {
  // Read when the pool is first used, and a restore's helper has not used it yet.
  process.env.UV_THREADPOOL_SIZE = String(FLUSH_THREADS);
  const entries = walk(top);
  // All take from one walk, so a failure in one ends it for the others.
  async function flushEach(): Promise<void> {
    for (const entry of entries) {
      signal.throwIfAborted();
      if (entry.stats.isFile() || entry.stats.isDirectory()) await flushEntry(entry);
    }
  }
  await Promise.all(Array.from({ length: PENDING_FLUSHES }, flushEach));
  flushFolder(top.fd);
}

/** Follows no symlink, and fails at another file system instead of emptying it. */
export function removeTree(parent: number, name: string): void {
  const stats = statChild(parent, name);
  if (!stats) return;
  if (!stats.isDirectory()) return unlinkSync(childOf(parent, name));
  if (stats.dev === fstatSync(parent).dev) {
    inFolder(parent, name, (folder) => readChildren(folder).forEach((child) => removeTree(folder, child.name)));
  }
  rmdirSync(childOf(parent, name));
}
