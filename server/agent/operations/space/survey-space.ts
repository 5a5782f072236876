import type { FileEntry } from '@/lib/files/model';
import type { SpaceQuery } from '@/lib/files/schemas';
import type { SpaceReport } from '@/lib/files/space';
import { diskBytesOf, toEntry } from '../../fs/entries';
import { requireFolder, withLocated } from '../../fs/locate';
import { Pacer } from '../../fs/pacer';
import { addTo, isOtherFileSystem, repeatDetector } from '../../fs/tally';
import { walk, type WalkedEntry } from '../../fs/walk';
import type { CallContext, Location } from '../../protocol/operation';
import { Branch, toNode } from './branch';
import { Leaders } from './leaders';

/** How many entries a folder lists, by its depth below the one that was asked for. */
const SHOWN_BY_DEPTH = [100, 20, 0];
const LISTED_FILES = 25;
const NAMED_MOUNTS = 20;

const entriesOf = (files: Leaders<WalkedEntry>): FileEntry[] =>
  files.list().map(({ path, stats }) => toEntry(path, stats));

export function surveySpace(query: Location & SpaceQuery, { signal }: CallContext): Promise<SpaceReport> {
  return withLocated(query, async (top) => {
    requireFolder(top);
    const pacer = new Pacer(signal);
    const isRepeat = repeatDetector();
    const [largest, recent] = [new Leaders<WalkedEntry>(LISTED_FILES), new Leaders<WalkedEntry>(LISTED_FILES)];
    const otherFileSystems: string[] = [];
    let repeatedLinks = 0;

    const root = new Branch(toNode(top.path, top.stats), query.by, SHOWN_BY_DEPTH[0] ?? 0);
    const open = [root];
    const closeUntil = (isKept: (branch: Branch) => boolean): void => {
      for (let branch = open.at(-1); branch && branch !== root && !isKept(branch); branch = open.at(-1)) {
        open.pop();
        open.at(-1)?.adopt(branch.finish());
      }
    };

    for (const entry of walk(top)) {
      if (pacer.due) await pacer.pause();
      const { path, stats } = entry;
      if (isOtherFileSystem(stats, top.stats)) {
        if (otherFileSystems.length < NAMED_MOUNTS) otherFileSystems.push(path);
        continue;
      }
      closeUntil(({ node }) => path[node.path.length] === '/' && path.startsWith(node.path));
      const repeated = isRepeat(stats);
      for (const { node } of open) addTo(node, stats, repeated);
      if (repeated) {
        repeatedLinks++;
        continue;
      }
      const shown = SHOWN_BY_DEPTH[open.length];
      if (shown !== undefined && stats.isDirectory()) open.push(new Branch(toNode(path, stats), query.by, shown));
      else if (shown !== undefined) open.at(-1)?.adopt(toNode(path, stats));
      if (!stats.isFile()) continue;
      largest.offer(query.by === 'bytes' ? stats.size : diskBytesOf(stats), entry);
      recent.offer(stats.mtimeMs, entry);
    }
    closeUntil(() => false);
    return {
      tree: root.finish(),
      largest: entriesOf(largest),
      recent: entriesOf(recent),
      repeatedLinks,
      otherFileSystems,
    };
  });
}
