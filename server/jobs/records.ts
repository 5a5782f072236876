import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasCode } from '@/lib/api/errors';
import { homeFolder } from '../runtime/settings';

export const newId = (): string => randomBytes(6).toString('hex');

export const homePath = (folder: string, ...names: string[]): string =>
  join(/* turbopackIgnore: true */ homeFolder(folder), ...names);

/** STOWAGE_HOME is full, or closed to this user. */
export const isHomeUnwritable = (error: unknown): boolean =>
  hasCode(error, 'cannot_write', 'ENOSPC', 'EDQUOT', 'EACCES', 'EPERM', 'EROFS', 'ENOENT', 'ENOTDIR');

export function listHome(folder: string): string[] {
  try {
    return readdirSync(/* turbopackIgnore: true */ homeFolder(folder)).filter((name) => !name.startsWith('.'));
  } catch (error) {
    if (isHomeUnwritable(error)) return [];
    throw error;
  }
}

/** Undefined if it is gone, damaged or another user's. Any other failure throws: it must not pass for absence. */
export function readStored<Stored>(path: string): Stored | undefined {
  try {
    return JSON.parse(readFileSync(/* turbopackIgnore: true */ path, 'utf8')) as Stored;
  } catch (error) {
    if (error instanceof SyntaxError || hasCode(error, 'ENOENT', 'ENOTDIR', 'EISDIR', 'EACCES', 'EPERM'))
      return undefined;
    throw error;
  }
}

/** Also undefined for a version that this Stowage does not know, and so must leave alone. */
export function readRecord<Stored extends { version: 1 }>(path: string): Stored | undefined {
  const record = readStored<Stored>(path);
  return record?.version === 1 ? record : undefined;
}
