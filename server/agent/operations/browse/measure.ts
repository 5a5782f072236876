import type { Usage } from '@/lib/files/model';
import { displayPath } from '@/lib/files/path';
import { isoTime } from '../../fs/entries';
import { requireFolder, withLocated, type Located } from '../../fs/locate';
import { Pacer } from '../../fs/pacer';
import { addTo, isOtherFileSystem, repeatDetector, startTotals } from '../../fs/tally';
import { walk } from '../../fs/walk';
import type { CallContext, Location } from '../../protocol/operation';

const NAMED_SOCKETS = 20;

export async function usageOf(top: Pick<Located, 'fd' | 'path' | 'stats'>, pacer: Pacer): Promise<Usage> {
  const totals = startTotals(top.stats);
  const isRepeat = repeatDetector();
  const sockets: string[] = [];
  let socketCount = 0;
  let lastWrite = top.stats.mtimeMs;
  for (const { path, stats } of walk(top)) {
    if (pacer.due) await pacer.pause();
    if (isOtherFileSystem(stats, top.stats)) continue;
    lastWrite = Math.max(lastWrite, stats.mtimeMs);
    if (stats.isSocket() && socketCount++ < NAMED_SOCKETS) sockets.push(displayPath(path));
    addTo(totals, stats, isRepeat(stats));
  }
  return { ...totals, socketCount, sockets, lastWrite: isoTime(lastWrite) };
}

export const measure = (location: Location, { signal }: CallContext): Promise<Usage> =>
  withLocated(location, (top) => {
    requireFolder(top);
    return usageOf(top, new Pacer(signal));
  });
