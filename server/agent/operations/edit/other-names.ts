import { linkSync, renameSync, type Stats } from 'node:fs';
import { StowageError } from '@/lib/api/errors';
import { displayPath } from '@/lib/files/path';
import { versionOf } from '../../fs/entries';
import { withLocated, type Located } from '../../fs/locate';
import { Pacer } from '../../fs/pacer';
import { walk } from '../../fs/walk';
import { withDraft } from './draft';
import { fileAt, statAt, withPlace, type Place } from './place';

const isSameFile = (a: Stats, b: Stats): boolean => a.ino === b.ino && a.dev === b.dev;

/** The other hard links to a file. Refuses if some lie beyond reach. */
export function findOtherNames(root: string, file: Located, signal: AbortSignal): Promise<string[]> {
  return withLocated({ root, path: '/' }, async (top) => {
    const pacer = new Pacer(signal);
    const others: string[] = [];
    for (const { path, stats } of walk(top)) {
      if (pacer.due) await pacer.pause();
      if (isSameFile(stats, file.stats) && path !== file.path && others.push(path) === file.stats.nlink - 1)
        return others;
    }
    const message = `${displayPath(file.path)} has hard links outside this volume, which Stowage cannot change.`;
    throw new StowageError(409, 'hard_linked', message, 'Save it under this name only.');
  });
}

/** Points each name of the old file at the new one. Every name holds one or the other whole at any moment. */
export async function relink(root: string, paths: string[], old: Stats, saved: Place, id: string): Promise<void> {
  for (const path of paths) {
    await withPlace({ root, path }, (place) =>
      withDraft(place, id, (draft) => {
        const current = statAt(place);
        // Losing a name has moved the change time, so only the rest tells whether someone wrote meanwhile.
        if (!current || versionOf({ ...current, ctimeMs: old.ctimeMs }) !== versionOf(old)) {
          const message = `${displayPath(saved.path)} was saved, but its other name ${displayPath(path)} changed meanwhile and was left as it is.`;
          throw new StowageError(409, 'link_changed', message);
        }
        linkSync(fileAt(saved), fileAt(draft));
        renameSync(fileAt(draft), fileAt(place));
      }),
    );
  }
}
