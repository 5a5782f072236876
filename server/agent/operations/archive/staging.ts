import { closeSync, existsSync, fsyncSync, openSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { childOf } from '../../fs/descriptors';
import type { Member } from '../../../tar/member';
import { flushFolder } from './folders';

/*
 * A restore works in a folder inside the volume, so that every move is a rename:
 *   new/       the unpacked archive
 *   old/       what made way for it
 *   kept/      what somebody wrote after an interruption, and was in the way
 *   plan       what to move, and the folders' metadata
 *   committed  exists from the moment that the only way is forward
 */
export interface Staging {
  /** The volume's top folder, in the helper. */
  root: string;
  /** The name of the staging folder in it. */
  folder: string;
}

export interface Plan {
  version: 1;
  merge: boolean;
  /** The folder of `new` that becomes the volume's top. */
  from: string;
  folders: Member[];
}

export const COMMITTED = 'committed';

export function writeDurably(folder: number, name: string, text: string): void {
  const file = openSync(childOf(folder, 'draft'), 'w', 0o600);
  try {
    writeFileSync(file, text);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
  renameSync(childOf(folder, 'draft'), childOf(folder, name));
  flushFolder(folder);
}

export const readPlan = (staging: number): Plan => JSON.parse(readFileSync(childOf(staging, 'plan'), 'utf8')) as Plan;

export const isCommitted = (staging: number): boolean => existsSync(childOf(staging, COMMITTED));
