import { lstatSync, type Stats } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { isPlainPath } from '@/lib/files/path';
import { pathOf } from './descriptors';
import { statChild } from './entries';

/** Whose folder the working directory is. By object, since a descriptor's number is given out again. */
let working: object | undefined;
let keptOutside = 0;

/**
 * Like `statChild`, for many entries of one folder: it enters the folder, which saves a third of the time that a path
 * through /proc takes. Call `leaveFolder` afterwards. Only the main thread has a working directory to change.
 */
export function statInside(folder: { readonly fd: number }, name: string): Stats | undefined {
  if (!isMainThread || keptOutside > 0 || !isPlainPath(name)) return statChild(folder.fd, name);
  if (working !== folder) process.chdir(pathOf(folder.fd));
  working = folder;
  return lstatSync(name, { throwIfNoEntry: false });
}

export function leaveFolder(): void {
  if (working) process.chdir('/');
  working = undefined;
}

/** Enters no folder until the returned function is called. */
export function stayOutside(): () => void {
  leaveFolder();
  keptOutside++;
  return () => void keptOutside--;
}
