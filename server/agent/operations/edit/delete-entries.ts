import { lstatSync, rmdirSync, unlinkSync } from 'node:fs';
import { StowageError } from '@/lib/api/errors';
import type { Deletion } from '@/lib/files/edits';
import { displayPath } from '@/lib/files/path';
import { pluralize } from '@/lib/format';
import { readChildren } from '../../fs/descriptors';
import { explainFailure, unlessVanished } from '../../fs/errors';
import { withLocated } from '../../fs/locate';
import { Pacer } from '../../fs/pacer';
import { walk } from '../../fs/walk';
import type { CallContext } from '../../protocol/operation';
import { mountPointsBelow, refuseMountsWithin } from './mount-points';
import { fileAt, withPlace, type Place } from './place';

/** Every path is checked before the first is deleted. Returns the paths with the symlinks on their way resolved. */
async function checkAll({ root, paths, recursive }: Deletion & { root: string }): Promise<string[]> {
  const mountPoints = mountPointsBelow(root);
  const resolved = new Set<string>();
  for (const path of paths) {
    await withPlace({ root, path }, async (place) => {
      refuseMountsWithin(place.path, mountPoints);
      resolved.add(place.path);
      if (!lstatSync(fileAt(place)).isDirectory() || recursive) return;
      if ((await withLocated({ root, path }, ({ fd }) => readChildren(fd))).length > 0)
        throw new StowageError(409, 'not_empty', `${displayPath(path)} is not empty.`, 'Send `"recursive": true`.');
    });
  }
  // What lies in a folder goes before it.
  return [...resolved].sort().reverse();
}

/** A symlink is deleted as itself. */
export async function deleteEntries(
  deletion: Deletion & { root: string },
  { signal }: CallContext,
): Promise<{ deleted: number }> {
  const { root, recursive } = deletion;
  const pacer = new Pacer(signal);
  let deleted = 0;
  const remove = (place: Place, isFolder: boolean): void => {
    try {
      unlessVanished(() => {
        (isFolder ? rmdirSync : unlinkSync)(fileAt(place));
        deleted++;
      });
    } catch (error) {
      const { status, code, message } = explainFailure(error, place.path);
      throw new StowageError(status, code, message, `Deleting stopped there, after ${pluralize(deleted, 'item')}.`);
    }
  };

  for (const path of await checkAll(deletion)) {
    await withLocated({ root, path, followLast: false }, async (top) => {
      if (top.parent === undefined) return;
      if (top.stats.isDirectory() && recursive) {
        for (const entry of walk(top, (folder) => remove(folder, true))) {
          if (!entry.stats.isDirectory()) remove(entry, false);
          if (pacer.due) await pacer.pause();
        }
      }
      remove({ ...top, parent: top.parent }, top.stats.isDirectory());
    });
  }
  return { deleted };
}
