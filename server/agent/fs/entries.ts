import { lstatSync, type Stats } from 'node:fs';
import type { FileEntry } from '@/lib/files/model';
import { baseName, displayPath } from '@/lib/files/path';
import { childOf, linkTarget } from './descriptors';
import { unlessVanished } from './errors';

// A file system can hold times that a Date cannot.
const LATEST_TIME_MS = 8.64e15;

export const isoTime = (ms: number): string =>
  new Date(Math.max(-LATEST_TIME_MS, Math.min(ms, LATEST_TIME_MS))).toISOString();

const BLOCK_BYTES = 512;

export const diskBytesOf = (stats: Stats): number => stats.blocks * BLOCK_BYTES;

/** Differs after any change to a file. The change time is in it because no program can set that back. */
export const versionOf = ({ ino, size, mtimeMs, ctimeMs }: Stats): string => [ino, size, mtimeMs, ctimeMs].join('-');

export function kindOf(stats: Stats): Pick<FileEntry, 'type' | 'special'> {
  if (stats.isFile()) return { type: 'file' };
  if (stats.isDirectory()) return { type: 'directory' };
  if (stats.isSymbolicLink()) return { type: 'symlink' };
  return { type: 'other', special: stats.isFIFO() ? 'fifo' : stats.isSocket() ? 'socket' : 'device' };
}

export const statChild = (folder: number, name: string): Stats | undefined =>
  lstatSync(childOf(folder, name), { throwIfNoEntry: false });

export function toEntry(path: string, stats: Stats, parent?: number, name = baseName(path)): FileEntry {
  const { type, special } = kindOf(stats);
  const target =
    stats.isSymbolicLink() && parent !== undefined ? unlessVanished(() => linkTarget(parent, name)) : undefined;
  return {
    name: displayPath(name),
    path,
    type,
    special,
    size: stats.size,
    diskBytes: diskBytesOf(stats),
    hardLinks: stats.isFile() && stats.nlink > 1 ? stats.nlink : undefined,
    mode: stats.mode & 0o7777,
    uid: stats.uid,
    gid: stats.gid,
    mtime: isoTime(stats.mtimeMs),
    target: target && displayPath(target),
  };
}
