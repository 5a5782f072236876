import { closeSync, fstatSync, type Stats } from 'node:fs';
import { StowageError } from '@/lib/api/errors';
import { displayPath, joinPath, pathSegments } from '@/lib/files/path';
import type { Location } from '../protocol/operation';
import { childOf, linkTarget, pin } from './descriptors';
import { explainFailure } from './errors';

const MAX_SYMLINKS = 40;

/** An entry held by descriptor. */
export interface Located {
  fd: number;
  stats: Stats;
  /** With symlinks and `..` resolved. */
  path: string;
  name: string;
  /** The folder that holds it; none for the root. */
  parent?: number;
}

/** From the root down to the entry reached so far. */
type Trail = [Located, ...Located[]];

function hold(fd: number, name: string, parent?: Located): Located {
  const path = parent ? joinPath(parent.path, name) : '/';
  return { fd, stats: fstatSync(fd), path, name, parent: parent?.fd };
}

function holdRoot(root: string): Located {
  try {
    const located = hold(pin(root), '');
    if (!located.stats.isSymbolicLink()) return located;
    closeSync(located.fd);
  } catch {
    // Reported below, like a root that is a symlink.
  }
  throw new StowageError(502, 'root_unreachable', 'The helper cannot reach the top folder.');
}

const leaves = (path: string, how: string): StowageError =>
  new StowageError(400, 'path_outside', `${displayPath(path)} ${how}, so Stowage does not follow it.`);

/** Resolves one name at a time, by our own rules, so that no symlink or `..` leads out of the root. */
function descend(trail: Trail, path: string, followLast: boolean): void {
  const remaining = pathSegments(path);
  let symlinks = 0;
  for (let name = remaining.shift(); name !== undefined; name = remaining.shift()) {
    const folder = trail.at(-1) ?? trail[0];
    requireFolder(folder);
    if (name === '..') {
      if (trail.length === 1) throw leaves(path, 'leads out of the volume');
      closeSync(folder.fd);
      trail.pop();
      continue;
    }
    const child = hold(pin(childOf(folder.fd, name)), name, folder);
    if (!child.stats.isSymbolicLink() || (remaining.length === 0 && !followLast)) {
      trail.push(child);
      continue;
    }
    closeSync(child.fd);
    if (++symlinks > MAX_SYMLINKS)
      throw new StowageError(400, 'symlink_loop', `${displayPath(path)} is a symlink loop.`);
    const target = linkTarget(folder.fd, name);
    if (target.startsWith('/')) throw leaves(child.path, `points to ${displayPath(target)}, outside the volume`);
    remaining.unshift(...pathSegments(target));
  }
}

/** Holds the entry at a location while `use` runs. `followLast: false` yields a symlink itself. */
export async function withLocated<Result>(
  { root, path, followLast = true }: Location & { followLast?: boolean },
  use: (located: Located) => Result | Promise<Result>,
): Promise<Result> {
  const trail: Trail = [holdRoot(root)];
  try {
    descend(trail, path, followLast);
    return await use(trail.at(-1) ?? trail[0]);
  } catch (error) {
    throw explainFailure(error, path);
  } finally {
    for (const { fd } of trail) closeSync(fd);
  }
}

export function requireFolder({ stats, path }: Located): void {
  if (!stats.isDirectory()) throw new StowageError(400, 'not_a_folder', `${displayPath(path)} is not a folder.`);
}
