import { readFileSync } from 'node:fs';
import { StowageError } from '@/lib/api/errors';
import { displayPath, isWithin, pathFromBytes } from '@/lib/files/path';

const MOUNT_POINT_FIELD = 4;

const unescapePath = (field: string): string =>
  pathFromBytes(
    Buffer.from(
      field.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(parseInt(octal, 8))),
      'latin1',
    ),
  );

/** What is mounted below `root`, by path from there. Device numbers would miss a bind from the same file system. */
export function mountPointsBelow(root: string): string[] {
  return readFileSync('/proc/self/mountinfo', 'latin1')
    .split('\n')
    .map((line) => unescapePath(line.split(' ')[MOUNT_POINT_FIELD] ?? ''))
    .flatMap((point) => (point.startsWith(`${root}/`) ? [point.slice(root.length)] : []));
}

export function refuseMountsWithin(path: string, mountPoints: string[]): void {
  const point = mountPoints.find((candidate) => isWithin(candidate, path));
  if (point === undefined) return;
  const message = `Another file system is mounted at ${displayPath(point)}, so nothing was changed.`;
  throw new StowageError(409, 'mount_point', message, 'Unmount it on the host, or choose the entries beside it.');
}
