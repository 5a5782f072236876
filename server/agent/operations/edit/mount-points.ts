import { StowageError } from '@/lib/api/errors';
import { displayPath, isWithin } from '@/lib/files/path';
import { readMountInfo } from '../mounts/mount-info';

/** What is mounted below `root`, by path from there. Device numbers would miss a bind from the same file system. */
export function mountPointsBelow(root: string): string[] {
  return readMountInfo().flatMap(({ point }) => (point.startsWith(`${root}/`) ? [point.slice(root.length)] : []));
}

export function refuseMountsWithin(path: string, mountPoints: string[]): void {
  const point = mountPoints.find((candidate) => isWithin(candidate, path));
  if (point === undefined) return;
  const message = `Another file system is mounted at ${displayPath(point)}, so nothing was changed.`;
  throw new StowageError(409, 'mount_point', message, 'Unmount it on the host, or choose the entries beside it.');
}
