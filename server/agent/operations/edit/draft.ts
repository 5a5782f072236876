import { fstatSync, rmSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { pathOf, readChildren } from '../../fs/descriptors';
import { withLocated } from '../../fs/locate';
import type { Location } from '../../protocol/operation';
import { fileAt, statAt, type Place } from './place';

const DRAFT_NAME = /^\.stowage-[0-9a-f]{16}-\d+\.part$/;
/** An upload by a Stowage that shares no lock with this one may be under way in a younger draft. */
const ABANDONED_AFTER_MS = 10 * 60_000;

const unfinished = new Set<Place>();
const sweptFolders = new Set<number>();
let count = 0;

const remove = (draft: Place): void => rmSync(fileAt(draft), { force: true });

// The agent exits as soon as the server is gone, in the middle of whatever it does.
process.on('exit', () => unfinished.forEach(remove));

/** Lends a hidden name beside `place`. Whatever still has that name afterwards is removed. */
export async function withDraft<Result>(
  place: Place,
  id: string,
  use: (draft: Place) => Result | Promise<Result>,
): Promise<Result> {
  const draft = { ...place, name: `.stowage-${id}-${count++}.part` };
  unfinished.add(draft);
  try {
    return await use(draft);
  } finally {
    unfinished.delete(draft);
    remove(draft);
  }
}

const draftsIn = (parent: number): Place[] =>
  readChildren(parent)
    .filter(({ name, isFolder }) => !isFolder && DRAFT_NAME.test(name))
    .map(({ name }) => ({ parent, name, path: name }));

/** Removes what a power cut left in a folder. It looks once, so that a thousand uploads do not each read the folder. */
export function sweepDrafts(parent: number): void {
  const inode = fstatSync(parent).ino;
  if (sweptFolders.has(inode)) return;
  sweptFolders.add(inode);
  for (const draft of draftsIn(parent)) {
    if (Date.now() - (statAt(draft)?.mtimeMs ?? Infinity) > ABANDONED_AFTER_MS) remove(draft);
  }
}

/** For a write whose helper was killed. */
export const discardDraft = ({ id, ...folder }: Location & { id: string }): Promise<void> =>
  withLocated(folder, ({ fd }) => {
    for (const draft of draftsIn(fd)) if (draft.name.includes(id)) remove(draft);
  });

/** Makes a new name outlast a power cut. */
export async function flushFolder(fd: number): Promise<void> {
  const folder = await open(pathOf(fd));
  // Some network file systems cannot, and the file is in place by now.
  await folder.sync().catch(() => undefined);
  await folder.close();
}
