import { readFileSync } from 'node:fs';
import { pathFromBytes } from '@/lib/files/path';

export interface MountInfo {
  id: string;
  point: string;
  type?: string;
  device?: string;
}

function unescapeField(field: string): string {
  const bytes = field.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(parseInt(octal, 8)));
  return pathFromBytes(Buffer.from(bytes, 'latin1'));
}

/** Everything that is mounted in the helper. */
export function readMountInfo(): MountInfo[] {
  const lines = readFileSync('/proc/self/mountinfo', 'latin1').split('\n').filter(Boolean);
  return lines.map((line) => {
    const [mount = [], fileSystem = []] = line.split(' - ').map((half) => half.split(' ').map(unescapeField));
    return { id: mount[0] ?? '', point: mount[4] ?? '', type: fileSystem[0], device: fileSystem[1] };
  });
}
