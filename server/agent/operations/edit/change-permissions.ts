import { chmodSync, chownSync, closeSync, fstatSync } from 'node:fs';
import { codeOf, StowageError } from '@/lib/api/errors';
import type { PermissionChange } from '@/lib/files/edits';
import { displayPath } from '@/lib/files/path';
import { pluralize } from '@/lib/format';
import { childOf, pathOf, pin } from '../../fs/descriptors';
import { explainFailure, unlessVanished } from '../../fs/errors';
import { withLocated, type Located } from '../../fs/locate';
import { Pacer } from '../../fs/pacer';
import { isOtherFileSystem } from '../../fs/tally';
import { walk } from '../../fs/walk';
import type { CallContext } from '../../protocol/operation';
import { mountPointsBelow, refuseMountsWithin } from './mount-points';

/** Through a descriptor that holds the entry itself, so a symlink's target is out of reach. Says whether it changed. */
function apply(fd: number, change: PermissionChange): boolean {
  const stats = fstatSync(fd);
  const { uid = stats.uid, gid = stats.gid } = change;
  const mode = stats.isSymbolicLink() ? undefined : stats.isDirectory() ? change.folderMode : change.fileMode;
  // A chown clears setuid and capabilities even if the owner stays, so it is made only when needed, and first.
  const hasNewOwner = uid !== stats.uid || gid !== stats.gid;
  if (hasNewOwner) chownSync(pathOf(fd), uid, gid);
  if (mode === undefined || (!hasNewOwner && parseInt(mode, 8) === (stats.mode & 0o7777))) return hasNewOwner;
  chmodSync(pathOf(fd), parseInt(mode, 8));
  return true;
}

function check(
  { path, stats }: Located,
  { uid, gid, recursive, paths }: PermissionChange,
  mountPoints: string[],
): void {
  if (recursive)
    refuseMountsWithin(
      path,
      mountPoints.filter((point) => point !== path),
    );
  if (stats.isSymbolicLink() && (uid ?? gid) === undefined && paths.length === 1)
    throw new StowageError(400, 'is_symlink', `${displayPath(path)} is a symlink, which has no mode of its own.`);
}

const explain = (error: unknown, path: string): StowageError =>
  codeOf(error) === 'EINVAL'
    ? new StowageError(
        400,
        'bad_owner',
        `${displayPath(path)} cannot have that owner: the engine's user namespace lacks it.`,
      )
    : explainFailure(error, path);

export async function changePermissions(
  change: PermissionChange & { root: string },
  { signal }: CallContext,
): Promise<{ changed: number }> {
  const locations = change.paths.map((path) => ({ root: change.root, path, followLast: false }));
  const mountPoints = mountPointsBelow(change.root);
  for (const location of locations) await withLocated(location, (top) => check(top, change, mountPoints));

  const pacer = new Pacer(signal);
  let changed = 0;
  const visit = (fd: number, path: string): void => {
    try {
      if (apply(fd, change)) changed++;
    } catch (error) {
      const { status, code, message } = explain(error, path);
      throw new StowageError(status, code, message, `The change stopped there, after ${pluralize(changed, 'item')}.`);
    }
  };
  for (const location of locations) {
    await withLocated(location, async (top) => {
      visit(top.fd, top.path);
      if (!change.recursive || !top.stats.isDirectory()) return;
      for (const { parent, name, path, stats } of walk(top)) {
        if (pacer.due) await pacer.pause();
        const fd = isOtherFileSystem(stats, top.stats) ? undefined : unlessVanished(() => pin(childOf(parent, name)));
        if (fd === undefined) continue;
        try {
          visit(fd, path);
        } finally {
          closeSync(fd);
        }
      }
    });
  }
  return { changed };
}
