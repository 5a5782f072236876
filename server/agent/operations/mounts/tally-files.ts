import type { Stats } from 'node:fs';
import type { FileTally, WrittenFiles } from '@/lib/mounts/model';
import { Tally, WrittenTally } from '@/lib/mounts/tally';
import { withLocated, type Located } from '../../fs/locate';
import { Pacer } from '../../fs/pacer';
import { walk } from '../../fs/walk';
import type { CallContext, Location } from '../../protocol/operation';

// Overlayfs notes a deleted file of the image as the device 0:0.
const isWhiteout = (stats: Stats): boolean => stats.isCharacterDevice() && stats.rdev === 0;

async function count(top: Located, tally: Tally, signal: AbortSignal): Promise<void> {
  if (!top.stats.isDirectory()) return tally.add({ path: '', size: top.stats.size });
  const pacer = new Pacer(signal);
  const linked = new Set<number>();
  for (const { path, stats } of walk({ ...top, path: '/' })) {
    if (pacer.due) await pacer.pause();
    if (!tally.hasRoom()) return;
    if (stats.isDirectory() || isWhiteout(stats)) continue;
    tally.add({ path, size: linked.has(stats.ino) ? 0 : stats.size });
    if (stats.nlink > 1) linked.add(stats.ino);
  }
}

/** Paths start from the location, and are empty if that is itself a file. */
export async function tallyFiles(location: Location, { signal }: CallContext): Promise<FileTally> {
  const tally = new Tally();
  await withLocated(location, (top) => count(top, tally, signal));
  return tally.result();
}

/** `root` is the upper directory of a container's overlay. */
export async function tallyLayer(
  { root, destinations }: { root: string; destinations: string[] },
  { signal }: CallContext,
): Promise<WrittenFiles> {
  const tally = new WrittenTally(destinations);
  await withLocated({ root, path: '/' }, (top) => count(top, tally, signal));
  return tally.result();
}
