import type { Stats } from 'node:fs';
import type { Totals } from '@/lib/files/space';
import { diskBytesOf } from './entries';

/** A folder's totals begin with its own blocks. */
export const startTotals = (stats: Stats): Totals => ({
  bytes: stats.isDirectory() ? 0 : stats.size,
  diskBytes: diskBytesOf(stats),
  files: stats.isDirectory() ? 0 : 1,
  folders: 0,
});

export function addTo(totals: Totals, stats: Stats, isRepeat: boolean): void {
  if (stats.isDirectory()) totals.folders++;
  else totals.files++;
  if (isRepeat) return;
  totals.diskBytes += diskBytesOf(stats);
  if (!stats.isDirectory()) totals.bytes += stats.size;
}

/** Returns a test for whether a file was met before, under another name. */
export function repeatDetector(): (stats: Stats) => boolean {
  const met = new Set<number>();
  return (stats) => {
    if (stats.nlink < 2 || stats.isDirectory()) return false;
    if (met.has(stats.ino)) return true;
    met.add(stats.ino);
    return false;
  };
}

/** Only folders tell: on overlayfs, ordinary files report the device of their layer. */
export const isOtherFileSystem = (stats: Stats, top: Stats): boolean => stats.dev !== top.dev && stats.isDirectory();
