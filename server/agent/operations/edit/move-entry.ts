import { lstatSync, renameSync, type Stats } from 'node:fs';
import { StowageError } from '@/lib/api/errors';
import type { Move } from '@/lib/files/edits';
import type { FileEntry } from '@/lib/files/model';
import { displayPath, isWithin } from '@/lib/files/path';
import { toEntry } from '../../fs/entries';
import { alreadyExists, fileAt, renameToFreeName, statAt, withPlace, type Place } from './place';

const refusal = (message: string): StowageError => new StowageError(409, 'cannot_move', message);

function move(source: Place, stats: Stats, target: Place, overwrite: boolean): void {
  const [from, to] = [displayPath(source.path), displayPath(target.path)];
  if (isWithin(target.path, source.path)) throw refusal(`${from} cannot move into itself.`);
  const taken = statAt(target);
  if (!taken) return renameToFreeName(source, target, stats.isDirectory());
  // rename(2) would report success and leave both names.
  if (taken.ino === stats.ino && taken.dev === stats.dev) throw refusal(`${from} and ${to} are the same file.`);
  if (taken.isDirectory()) throw refusal(`${to} is a folder, and renaming never replaces a folder.`);
  if (stats.isDirectory()) throw refusal(`${to} is a file, and a folder cannot replace it.`);
  if (!overwrite) throw alreadyExists(target.path);
  renameSync(fileAt(source), fileAt(target));
}

/** A symlink moves as itself. */
export function moveEntry({ root, from, to, overwrite }: Move & { root: string }): Promise<{ entry: FileEntry }> {
  return withPlace({ root, path: from }, (source) => {
    const stats = lstatSync(fileAt(source));
    return withPlace({ root, path: to }, (target) => {
      if (target.path !== source.path) move(source, stats, target, overwrite);
      return { entry: toEntry(target.path, lstatSync(fileAt(target)), target.parent) };
    });
  });
}
