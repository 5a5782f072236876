import type { Usage } from '@/lib/files/model';
import { displayPath } from '@/lib/files/path';
import { isoTime } from '../../fs/entries';
import { requireFolder, withLocated } from '../../fs/locate';
import { Pacer } from '../../fs/pacer';
import { walk } from '../../fs/walk';
import type { CallContext, Location } from '../../protocol/operation';

const BLOCK_BYTES = 512;
const NAMED_SOCKETS = 20;

export function measure(location: Location, { signal }: CallContext): Promise<Usage> {
  return withLocated(location, async (top) => {
    requireFolder(top);
    const usage = { bytes: 0, diskBytes: top.stats.blocks * BLOCK_BYTES, files: 0, folders: 0, socketCount: 0 };
    const sockets: string[] = [];
    const linked = new Set<number>();
    const pacer = new Pacer(signal);
    let lastWrite = top.stats.mtimeMs;
    for (const { path, stats } of walk(top)) {
      if (pacer.due) await pacer.pause();
      if (stats.dev !== top.stats.dev && stats.isDirectory()) continue;
      lastWrite = Math.max(lastWrite, stats.mtimeMs);
      if (stats.isSocket() && usage.socketCount++ < NAMED_SOCKETS) sockets.push(displayPath(path));
      if (stats.isDirectory()) usage.folders++;
      else {
        usage.files++;
        if (linked.has(stats.ino)) continue;
        if (stats.nlink > 1) linked.add(stats.ino);
        usage.bytes += stats.size;
      }
      usage.diskBytes += stats.blocks * BLOCK_BYTES;
    }
    return { ...usage, sockets, lastWrite: isoTime(lastWrite) };
  });
}
