import { constants, renameSync } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { StowageError } from '@/lib/api/errors';
import type { WriteQuery } from '@/lib/files/edits';
import { displayPath } from '@/lib/files/path';
import { versionOf } from '../../fs/entries';
import type { Located } from '../../fs/locate';
import { withDraft } from './draft';
import { findOtherNames, relink } from './other-names';
import { fileAt, statAt, type Place } from './place';
import { receive, type Incoming } from './receive';
import { cannotKeep, copyWithXattrs, sameXattrs, xattrsToKeep } from './xattrs';

export interface Replacement extends Incoming, Pick<WriteQuery, 'hardLinks'> {
  root: string;
  signal: AbortSignal;
}

export const changedMeanwhile = (path: string, how = 'has changed'): StowageError =>
  new StowageError(
    412,
    'file_changed',
    `${displayPath(path)} ${how} since it was read, so nothing was saved.`,
    'Read it again, and make your change once more.',
  );

function askAboutLinks({ path, stats }: Located): StowageError {
  const message = `${displayPath(path)} is one file with ${stats.nlink} names (hard links).`;
  const hint =
    'Add `hardLinks=all` to change it under all of them, or `hardLinks=this` to leave the others as they are.';
  return new StowageError(409, 'hard_linked', message, hint);
}

async function flushFile(place: Place): Promise<void> {
  const file = await open(fileAt(place), constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  await file.sync().finally(() => file.close());
}

/** Builds the new file beside the old one, with its owner, mode and attributes, and then renames it over the old one. */
export async function replaceFile(old: Located & Place, replacement: Replacement): Promise<void> {
  const { root, id, hardLinks, signal } = replacement;
  const isLinked = old.stats.nlink > 1;
  if (isLinked && !hardLinks) throw askAboutLinks(old);
  const otherNames = isLinked && hardLinks === 'all' ? await findOtherNames(root, old, signal) : [];
  const xattrs = await xattrsToKeep(old, signal);

  // Nothing is awaited between the check and the rename, so no other save can come between them.
  const swapIn = (draft: Place): void => {
    signal.throwIfAborted();
    const current = statAt(old);
    if (!current || versionOf(current) !== versionOf(old.stats)) throw changedMeanwhile(old.path);
    renameSync(fileAt(draft), fileAt(old));
  };

  const finish = async (draft: Place, contents: FileHandle): Promise<void> => {
    const inherited = await xattrsToKeep(draft, signal);
    if (sameXattrs(inherited, xattrs)) {
      if ((await contents.stat()).mode !== old.stats.mode) await contents.chmod(old.stats.mode & 0o7777);
      return swapIn(draft);
    }
    await withDraft(old, id, async (copy) => {
      const complaints = await copyWithXattrs({ contents, to: copy, like: old.stats, xattrs, inherited }, signal);
      if (!sameXattrs(await xattrsToKeep(copy, signal), xattrs)) throw cannotKeep(old.path, complaints);
      await flushFile(copy);
      swapIn(copy);
    });
  };

  // Private until it is whole, since the old file may be.
  await receive(old, replacement, { owner: old.stats, mode: 0o600 }, finish);
  await relink(root, otherNames, old.stats, old, id);
}
