import { lstatSync } from 'node:fs';
import { codeOf, StowageError } from '@/lib/api/errors';
import type { WriteQuery } from '@/lib/files/edits';
import type { WrittenFile } from '@/lib/files/model';
import { displayPath } from '@/lib/files/path';
import { toEntry, versionOf } from '../../fs/entries';
import { withLocated } from '../../fs/locate';
import type { CallContext } from '../../protocol/operation';
import { flushFolder } from './draft';
import { alreadyExists, fileAt, renameToFreeName, statAt, withPlace, type Place } from './place';
import { receive } from './receive';
import { changedMeanwhile, replaceFile } from './replace-file';

interface Write extends WriteQuery {
  root: string;
  id: string;
  length?: number;
  /** Replace the file only if it is still this one. */
  version?: string;
}

async function written(place: Place): Promise<WrittenFile> {
  const stats = lstatSync(fileAt(place));
  await flushFolder(place.parent);
  return { entry: toEntry(place.path, stats), version: versionOf(stats) };
}

/** Through a symlink this changes the file that it leads to, and the link stays. */
function replaceExisting(write: Write, { input, signal }: CallContext): Promise<WrittenFile> {
  return withLocated(write, async (file) => {
    const { parent, path, stats } = file;
    if (!stats.isFile() || parent === undefined)
      throw new StowageError(
        409,
        'not_a_file',
        `${displayPath(path)} is not a regular file, so no file can replace it.`,
      );
    if (write.version !== undefined && write.version !== versionOf(stats)) throw changedMeanwhile(path);
    await replaceFile({ ...file, parent }, { ...write, input, signal });
    return written({ ...file, parent });
  });
}

/** Writes the input to a file that gets its name last. It replaces one only given `version` or `overwrite`. */
export function writeFile(write: Write, context: CallContext): Promise<WrittenFile> {
  if (write.version !== undefined) {
    return replaceExisting(write, context).catch((error: unknown) => {
      throw codeOf(error) === 'no_such_path' ? changedMeanwhile(write.path, 'was moved or deleted') : error;
    });
  }
  return withPlace(write, async (place, folder) => {
    if (statAt(place)) {
      if (write.overwrite) return replaceExisting(write, context);
      throw alreadyExists(place.path);
    }
    // The umask, or the folder's default ACL, narrows the mode.
    await receive(place, { ...write, input: context.input }, { owner: folder, mode: 0o666 }, (draft) => {
      context.signal.throwIfAborted();
      renameToFreeName(draft, place);
    });
    return written(place);
  });
}
