import { closeSync, constants, fstatSync, fsyncSync, openSync, rmdirSync, unlinkSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { hasCode } from '@/lib/api/errors';
import { childOf, pathOf, pinFolder, readChildren } from '../../fs/descriptors';
import { statChild } from '../../fs/entries';
import type { Located } from '../../fs/locate';
import { walk } from '../../fs/walk';

// Flushes that wait together share one commit of the file system's journal.
const PARALLEL_FLUSHES = 64;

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

/** Puts everything below a folder on the disk. Node has no syncfs(2). */
export async function flushTree(top: Located, signal: AbortSignal): Promise<void> {
  let flushes: Promise<void>[] = [];
  for (const { parent, name, stats } of walk(top)) {
    if (!stats.isFile() && !stats.isDirectory()) continue;
    const handle = await open(childOf(parent, name), constants.O_RDONLY | constants.O_NOFOLLOW);
    const flush = handle
      .sync()
      .catch(unlessUnsupported)
      .finally(() => handle.close());
    // Its failure is thrown with the batch.
    flush.catch(() => undefined);
    if (flushes.push(flush) < PARALLEL_FLUSHES) continue;
    await Promise.all(flushes);
    flushes = [];
    signal.throwIfAborted();
  }
  await Promise.all(flushes);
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
