import { readFileSync, statfsSync } from 'node:fs';
import type { FileSystemFacts } from '@/lib/mounts/model';
import { pathOf } from '../../fs/descriptors';
import { withLocated } from '../../fs/locate';
import type { Location } from '../../protocol/operation';
import { readMountInfo } from './mount-info';

/** statfs(2) gives only a magic number, which ext2, ext3 and ext4 share, as do all FUSE file systems. */
function mountOf(fd: number): Pick<FileSystemFacts, 'type' | 'device'> {
  const id = /^mnt_id:\s*(\d+)$/m.exec(readFileSync(`/proc/self/fdinfo/${fd}`, 'utf8'))?.[1];
  const { type = null, device = null } = readMountInfo().find((mount) => mount.id === id) ?? {};
  return { type, device };
}

export const describeFileSystem = (location: Location): Promise<FileSystemFacts> =>
  withLocated(location, ({ fd }) => {
    const { bsize, blocks, bfree, bavail, files, ffree } = statfsSync(pathOf(fd));
    return {
      ...mountOf(fd),
      totalBytes: blocks * bsize,
      usedBytes: (blocks - bfree) * bsize,
      freeBytes: bavail * bsize,
      totalInodes: files > 0 ? files : null,
      freeInodes: files > 0 ? ffree : null,
    };
  });
