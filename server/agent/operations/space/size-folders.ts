import { closeSync, fstatSync } from 'node:fs';
import { hasCode } from '@/lib/api/errors';
import { rankComparer, rankOf } from '@/lib/files/order';
import { joinPath } from '@/lib/files/path';
import { MAX_SIZED_FOLDERS, type FolderSize } from '@/lib/files/space';
import { childOf, pinFolder, readChildren } from '../../fs/descriptors';
import { unlessVanished } from '../../fs/errors';
import { requireFolder, withLocated, type Located } from '../../fs/locate';
import { Pacer } from '../../fs/pacer';
import { isOtherFileSystem } from '../../fs/tally';
import type { CallContext, Location } from '../../protocol/operation';
import { usageOf } from '../browse/measure';

/** One folder that cannot be measured stays unknown, and the others still get their sizes. */
const UNMEASURABLE = ['ENOENT', 'EACCES', 'EPERM', 'too_deep'];

async function sizeOf(parent: Located, name: string, pacer: Pacer): Promise<FolderSize | undefined> {
  const fd = unlessVanished(() => pinFolder(childOf(parent.fd, name)));
  if (fd === undefined) return undefined;
  try {
    const folder = { fd, path: joinPath(parent.path, name), stats: fstatSync(fd) };
    if (isOtherFileSystem(folder.stats, parent.stats)) return { path: folder.path, totals: null };
    const { bytes, diskBytes, files, folders } = await usageOf(folder, pacer);
    return { path: folder.path, totals: { bytes, diskBytes, files, folders } };
  } catch (error) {
    if (hasCode(error, ...UNMEASURABLE)) return undefined;
    throw error;
  } finally {
    closeSync(fd);
  }
}

/** Writes a FolderSize a line for each subfolder, in the order of a listing. */
export function sizeFolders(location: Location, { signal, write }: CallContext): Promise<void> {
  return withLocated(location, async (parent) => {
    requireFolder(parent);
    const pacer = new Pacer(signal);
    const folders = readChildren(parent.fd).flatMap(({ name, isFolder }) => (isFolder ? [rankOf(name, true, 0)] : []));
    for (const { name } of folders.sort(rankComparer('asc')).slice(0, MAX_SIZED_FOLDERS)) {
      if (pacer.due) await pacer.pause();
      const size = await sizeOf(parent, name, pacer);
      if (size) await write(Buffer.from(`${JSON.stringify(size)}\n`));
    }
  });
}
