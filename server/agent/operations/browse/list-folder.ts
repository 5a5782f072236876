import type { FolderPage } from '@/lib/files/model';
import { firstRanks, fromCursor, rankComparer, rankOf, toCursor, type Rank } from '@/lib/files/order';
import { joinPath } from '@/lib/files/path';
import type { FolderQuery } from '@/lib/files/schemas';
import { scanChildren } from '../../fs/descriptors';
import { toEntry } from '../../fs/entries';
import { requireFolder, withLocated, type Located } from '../../fs/locate';
import { Pacer } from '../../fs/pacer';
import { leaveFolder, statInside } from '../../fs/working-folder';
import type { CallContext, Location } from '../../protocol/operation';

const REMEMBER_MS = 30_000;

/** The last folder that ran to more than one page, so that scrolling does not read a huge folder again and again. */
let remembered: { identity: string; ranks: Rank[]; until: number } | undefined;

async function rankFolder(folder: Located, { sort }: FolderQuery, signal: AbortSignal): Promise<Rank[]> {
  const pacer = new Pacer(signal);
  const ranks: Rank[] = [];
  for (const { name, isFolder } of scanChildren(folder.fd)) {
    // A folder's own size says nothing about what it holds.
    const stats = sort === 'name' || (sort === 'size' && isFolder) ? undefined : statInside(folder, name);
    ranks.push(rankOf(name, isFolder, (sort === 'size' ? stats?.size : stats?.mtimeMs) ?? 0));
    if (stats && pacer.due) await pacer.pause();
  }
  return ranks;
}

async function ranksOf(folder: Located, query: FolderQuery, signal: AbortSignal): Promise<Rank[]> {
  const { dev, ino, ctimeMs } = folder.stats;
  const identity = [dev, ino, ctimeMs, query.sort].join();
  if (query.cursor && remembered?.identity === identity && Date.now() < remembered.until) return remembered.ranks;
  const ranks = await rankFolder(folder, query, signal);
  if (ranks.length > query.limit) remembered = { identity, ranks, until: Date.now() + REMEMBER_MS };
  return ranks;
}

function afterCursor(ranks: Rank[], { cursor, order }: FolderQuery): Rank[] {
  if (!cursor) return ranks;
  const last = fromCursor(Buffer.from(cursor, 'base64url').toString());
  const compare = rankComparer(order);
  return ranks.filter((rank) => compare(rank, last) > 0);
}

export function listFolder(query: Location & FolderQuery, { signal }: CallContext): Promise<FolderPage> {
  return withLocated(query, async (folder) => {
    requireFolder(folder);
    const ranks = await ranksOf(folder, query, signal);
    const rest = afterCursor(ranks, query);
    const page = firstRanks(rest, query.limit, rankComparer(query.order));
    const last = page.length < rest.length ? page.at(-1) : undefined;
    return {
      entries: page.flatMap(({ name }) => {
        const stats = statInside(folder, name);
        return stats ? [toEntry(joinPath(folder.path, name), stats, folder.fd, name)] : [];
      }),
      next: last ? Buffer.from(toCursor(last)).toString('base64url') : null,
      total: ranks.length,
    };
  }).finally(leaveFolder);
}
