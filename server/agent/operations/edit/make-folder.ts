import { lchownSync, lstatSync, mkdirSync, rmdirSync } from 'node:fs';
import { codeOf } from '@/lib/api/errors';
import type { NewFolder } from '@/lib/files/edits';
import type { FileEntry } from '@/lib/files/model';
import { parentPath } from '@/lib/files/path';
import { toEntry } from '../../fs/entries';
import { requireFolder, withLocated } from '../../fs/locate';
import type { Location } from '../../protocol/operation';
import { fileAt, withPlace } from './place';

const makeOne = (location: Location): Promise<FileEntry> =>
  withPlace(location, (place, { uid, gid }) => {
    mkdirSync(fileAt(place));
    try {
      const made = lstatSync(fileAt(place));
      if (made.uid !== uid || made.gid !== gid) lchownSync(fileAt(place), uid, gid);
    } catch (error) {
      rmdirSync(fileAt(place));
      throw error;
    }
    return toEntry(place.path, lstatSync(fileAt(place)));
  });

const existingFolder = (location: Location): Promise<FileEntry> =>
  withLocated(location, (folder) => {
    requireFolder(folder);
    return toEntry(folder.path, folder.stats);
  });

async function makeAll(location: Location): Promise<FileEntry> {
  try {
    return await existingFolder(location);
  } catch (error) {
    if (codeOf(error) !== 'no_such_path') throw error;
  }
  await makeAll({ ...location, path: parentPath(location.path) });
  return makeOne(location).catch((error: unknown) => {
    // Another upload made it a moment ago.
    if (codeOf(error) === 'exists') return existingFolder(location);
    throw error;
  });
}

/** A new folder belongs to the owner of the one that holds it. */
export const makeFolder = async (folder: Location & NewFolder): Promise<{ entry: FileEntry }> => ({
  entry: await (folder.parents ? makeAll(folder) : makeOne(folder)),
});
