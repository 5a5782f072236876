import { linkSync, mkdirSync, renameSync, rmdirSync, unlinkSync, type Stats } from 'node:fs';
import { codeOf, hasCode, StowageError } from '@/lib/api/errors';
import { baseName, displayPath, joinPath, parentPath } from '@/lib/files/path';
import { childOf } from '../../fs/descriptors';
import { statChild } from '../../fs/entries';
import { explainFailure } from '../../fs/errors';
import { requireFolder, withLocated } from '../../fs/locate';
import type { Location } from '../../protocol/operation';

/** A name in an open folder. Nothing need have that name yet. */
export interface Place {
  parent: number;
  name: string;
  path: string;
}

export const fileAt = ({ parent, name }: Place): string | Buffer => childOf(parent, name);
export const statAt = ({ parent, name }: Place): Stats | undefined => statChild(parent, name);

export const alreadyExists = (path: string, hint?: string): StowageError =>
  new StowageError(409, 'exists', `${displayPath(path)} exists already.`, hint);

/** Holds the folder of a path while `use` runs. The last name is never followed. */
export function withPlace<Result>(
  { root, path }: Location,
  use: (place: Place, folder: Stats) => Result | Promise<Result>,
): Promise<Result> {
  const name = baseName(path);
  if (name === '' || name === '..') {
    const problem = name === '' ? "This cannot be done to the volume's top folder." : 'A path cannot end in "..".';
    return Promise.reject(new StowageError(400, 'invalid_input', problem));
  }
  return withLocated({ root, path: parentPath(path) }, async (folder) => {
    requireFolder(folder);
    try {
      return await use({ parent: folder.fd, name, path: joinPath(folder.path, name) }, folder.stats);
    } catch (error) {
      throw explainFailure(error, path);
    }
  });
}

const WITHOUT_HARD_LINKS = ['EPERM', 'ENOTSUP', 'ENOSYS', 'EMLINK'];

/** Node has no RENAME_NOREPLACE, but link(2) and mkdir(2) also take a name only if it is free. */
export function renameToFreeName(from: Place, to: Place, isFolder = false): void {
  if (isFolder) {
    mkdirSync(fileAt(to), 0o700);
    try {
      return renameSync(fileAt(from), fileAt(to));
    } catch (error) {
      rmdirSync(fileAt(to));
      throw error;
    }
  }
  try {
    linkSync(fileAt(from), fileAt(to));
  } catch (error) {
    if (!hasCode(error, ...WITHOUT_HARD_LINKS)) throw error;
    if (statAt(to)) throw alreadyExists(to.path);
    return renameSync(fileAt(from), fileAt(to));
  }
  try {
    unlinkSync(fileAt(from));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return;
    unlinkSync(fileAt(to));
    throw error;
  }
}
