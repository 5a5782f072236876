import { randomUUID } from 'node:crypto';
import { unlinkSync } from 'node:fs';
import { pathSegments } from '@/lib/files/path';
import { childOf } from '../../fs/descriptors';
import { withLocated } from '../../fs/locate';
import type { Member } from '../../../tar/member';
import { applyFolders, withoutOtherAcls } from '../../tar/unpack';
import { flushFolder, inFolder, removeTree } from './folders';
import { inPath, Mover } from './mover';
import { COMMITTED, isCommitted, readPlan, writeDurably, type Plan, type Staging } from './staging';

/** Replaced files go with the old contents; anything written since the commit is somebody's work, and is kept. */
function moveNewIn(mover: Mover, folder: string, { from, merge }: Plan, resumed: boolean): void {
  const committedAt = mover.stat(`/${folder}/${COMMITTED}`)?.mtimeMs ?? 0;
  mover.moveInto(`/${folder}/new${from}`, '/', (path, stats) =>
    resumed && (!merge || stats.mtimeMs >= committedAt)
      ? mover.makeWayFor(`/${folder}/kept${path}`)
      : `/${folder}/old/${randomUUID()}`,
  );
  mover.flush();
}

/** Puts the staged contents in place. It never waits for anything, so neither a cancel nor a lost server interrupts it. */
export function swapStaging({ root, folder }: Staging): Promise<void> {
  return withLocated({ root, path: '/' }, ({ fd: top }) =>
    inFolder(top, folder, (staging) => {
      const plan = readPlan(staging);
      const [out, into] = [new Mover(top), new Mover(top)];
      for (const name of plan.merge ? [] : out.names('/'))
        if (name !== folder) out.move(`/${name}`, `/${folder}/old/${name}`);
      out.flush();
      writeDurably(staging, COMMITTED, '');
      try {
        moveNewIn(into, folder, plan, false);
      } catch (error) {
        into.takeBack();
        unlinkSync(childOf(staging, COMMITTED));
        flushFolder(staging);
        throw error;
      }
    }),
  );
}

/** Finishes a swap that was committed, and undoes one that was not. It can be run again at any point. */
export function settleStaging({ root, folder }: Staging): Promise<'old' | 'new'> {
  return withLocated({ root, path: '/' }, async ({ fd: top }) => {
    const mover = new Mover(top);
    if (!mover.stat(`/${folder}`) || !mover.stat(`/${folder}/old`)) return 'old';
    if (!inFolder(top, folder, isCommitted)) {
      mover.moveInto(`/${folder}/old`, '/', (path) => mover.makeWayFor(`/${folder}/kept${path}`));
      mover.flush();
      return 'old';
    }
    const plan = inFolder(top, folder, readPlan);
    moveNewIn(mover, folder, plan, true);
    const isFolder = ({ path }: Member): boolean => {
      try {
        return inPath(top, pathSegments(path), () => true);
      } catch {
        // Removed, or now a symlink, since the interruption.
        return false;
      }
    };
    // Moving a folder, or moving things into it, can change its time.
    await applyFolders(
      top,
      plan.folders.filter(({ path }) => plan.merge || path.lastIndexOf('/') === 0).filter(isFolder),
    );
    return 'new';
  });
}

/** Removes the staging folder, and sets the top folder's metadata. Returns where anything was kept. */
export function discardStaging({ root, folder, rootEntry }: Staging & { rootEntry: Member }): Promise<string | null> {
  return withLocated({ root, path: '/' }, async ({ fd: top }) => {
    const mover = new Mover(top);
    const keptAt = `/${folder.replace(/^\./, '')}-kept`;
    if (mover.stat(`/${folder}`) && mover.stat(`/${folder}/kept`) && mover.names(`/${folder}/kept`).length > 0) {
      mover.move(`/${folder}/kept`, keptAt);
    }
    removeTree(top, folder);
    await applyFolders(top, [withoutOtherAcls(rootEntry)]);
    flushFolder(top);
    return mover.stat(keptAt) ? keptAt : null;
  });
}
