import { isWithin, pathSegments } from '../files/path';
import type { Mount } from '../host/model';

export interface MountLayer {
  mount: Mount;
  /** The mount that it lies on; null for the image. */
  lower: Mount | null;
  /** How many mounts lie below it. */
  depth: number;
}

/** Name by name, so that `/a/b` comes right after `/a`, and before `/a-b`. */
export function comparePaths(a: string, b: string): number {
  const [left, right] = [a.replaceAll('/', '\0'), b.replaceAll('/', '\0')];
  return Number(left > right) - Number(left < right);
}

/** Each mount followed by those on top of it. The engine mounts shorter paths first, whatever order they were given in. */
export function mountTree(mounts: Mount[]): MountLayer[] {
  const trail: Mount[] = [];
  return mounts
    .toSorted((a, b) => comparePaths(a.destination, b.destination))
    .map((mount) => {
      while (!isWithin(mount.destination, trail.at(-1)?.destination ?? '/')) trail.pop();
      const layer = { mount, lower: trail.at(-1) ?? null, depth: trail.length };
      trail.push(mount);
      return layer;
    });
}

/** Where a path of the container lies in a mount's source. */
export const pathInSource = ({ destination, subpath }: Mount, path: string): string =>
  `/${[...pathSegments(subpath ?? ''), ...pathSegments(path).slice(pathSegments(destination).length)].join('/')}`;

/** As the container would read it from its root. Symlinks are not known here. */
export function tidyContainerPath(typed: string): string {
  const names: string[] = [];
  for (const name of pathSegments(typed)) {
    if (name === '..') names.pop();
    else names.push(name);
  }
  return `/${names.join('/')}`;
}

/** Undefined where the image, and the container's own layer, serve the path. */
export const servingMount = (mounts: Mount[], path: string): Mount | undefined =>
  mountTree(mounts).findLast(({ mount }) => isWithin(path, mount.destination))?.mount;
