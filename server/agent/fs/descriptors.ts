import { constants, opendirSync, openSync, readdirSync, readlinkSync, type Dirent } from 'node:fs';
import { isPlainPath, pathFromBytes, pathToBytes } from '@/lib/files/path';

/*
 * Node has no openat(2), but /proc/self/fd/N/name does the same: it starts from an open folder, so a container that
 * swaps a parent for a symlink meanwhile cannot redirect us.
 */
const O_PATH = 0o10000000;

export const pathOf = (fd: number): string => `/proc/self/fd/${fd}`;

export function childOf(folder: number, name: string): string | Buffer {
  const path = `${pathOf(folder)}/${name}`;
  return isPlainPath(name) ? path : Buffer.from(pathToBytes(path));
}

/** Holds an entry without opening it, which is safe for a FIFO or a device, and without following a symlink. */
export const pin = (path: string | Buffer): number => openSync(path, O_PATH | constants.O_NOFOLLOW);

export const pinFolder = (path: string | Buffer): number =>
  openSync(path, O_PATH | constants.O_NOFOLLOW | constants.O_DIRECTORY);

export const linkTarget = (folder: number, name: string): string =>
  pathFromBytes(readlinkSync(childOf(folder, name), 'buffer'));

export interface Child {
  name: string;
  isFolder: boolean;
}

export function readChildren(folder: number): Child[] {
  const asText = readdirSync(pathOf(folder), { withFileTypes: true });
  if (asText.every(({ name }) => isPlainPath(name))) {
    return asText.map((child) => ({ name: child.name, isFolder: child.isDirectory() }));
  }
  const asBytes: Dirent<Buffer>[] = readdirSync(Buffer.from(pathOf(folder)), {
    withFileTypes: true,
    encoding: 'buffer',
  });
  return asBytes.map((child) => ({ name: pathFromBytes(child.name), isFolder: child.isDirectory() }));
}

/** In no order, which in a huge folder takes a third of the time: `readdirSync` sorts. */
export function scanChildren(folder: number): Child[] {
  const listing = opendirSync(pathOf(folder), { bufferSize: 1024 });
  const children: Child[] = [];
  try {
    for (let child = listing.readSync(); child; child = listing.readSync()) {
      if (!isPlainPath(child.name)) return readChildren(folder);
      children.push({ name: child.name, isFolder: child.isDirectory() });
    }
    return children;
  } finally {
    listing.closeSync();
  }
}
