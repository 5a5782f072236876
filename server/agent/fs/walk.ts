import { closeSync, type Stats } from 'node:fs';
import { StowageError } from '@/lib/api/errors';
import { joinPath } from '@/lib/files/path';
import { childOf, pinFolder, readChildren, type Child } from './descriptors';
import { unlessVanished } from './errors';
import type { Located } from './locate';
import { leaveFolder, statInside } from './working-folder';

export const MAX_DEPTH = 1000;

export interface WalkedEntry {
  /** The open folder that holds the entry; good until the walk moves on. */
  parent: number;
  name: string;
  path: string;
  stats: Stats;
}

interface Level {
  /** None for the top. */
  entry?: WalkedEntry;
  fd: number;
  path: string;
  children: Child[];
}

/**
 * Everything below a folder, parents first. It follows no symlink and stays on the folder's file system. `onLeave` gets
 * each folder that was entered, after its contents.
 */
export function* walk(
  top: Pick<Located, 'fd' | 'path' | 'stats'>,
  onLeave?: (folder: WalkedEntry) => void,
): Generator<WalkedEntry, void> {
  const levels: Level[] = [{ fd: top.fd, path: top.path, children: readChildren(top.fd) }];
  try {
    for (let level = levels.at(-1); level; level = levels.at(-1)) {
      const { fd: parent } = level;
      const name = level.children.pop()?.name;
      if (name === undefined) {
        levels.pop();
        if (parent !== top.fd) closeSync(parent);
        if (level.entry) onLeave?.(level.entry);
        continue;
      }
      const stats = statInside(level, name);
      if (!stats) continue;
      const path = joinPath(level.path, name);
      const entry = { parent, name, path, stats };
      yield entry;
      if (!stats.isDirectory() || stats.dev !== top.stats.dev) continue;
      if (levels.length >= MAX_DEPTH)
        throw new StowageError(422, 'too_deep', `Folders are nested more than ${MAX_DEPTH} deep.`);
      const fd = unlessVanished(() => pinFolder(childOf(parent, name)));
      if (fd === undefined) continue;
      const entered: Level = { entry, fd, path, children: [] };
      levels.push(entered);
      entered.children = unlessVanished(() => readChildren(fd)) ?? [];
    }
  } finally {
    for (const { fd } of levels.slice(1)) closeSync(fd);
    leaveFolder();
  }
}
