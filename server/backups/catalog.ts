import { lstat, rm } from 'node:fs/promises';
import { hasCode, messageOf, StowageError } from '@/lib/api/errors';
import type { Backup, BackupList, ListedBackup } from '@/lib/backups/model';
import { withDeadline } from '../engine/errors';
import type { Host } from '../host/host';
import { homePath, listHome, readRecord } from '../jobs/records';
import { writeFileAtomically } from '../runtime/atomic-file';
import { defaultDirectory } from './directory';

const DISK_PATIENCE_MS = 5000;

/** `catalog/ID.json`. No file is ever served or deleted but one that such a record names. */
export interface Catalogued {
  version: 1;
  engine: string;
  /** The file's, when it was verified. */
  mtimeMs: number;
  backup: Backup;
}

const recordPath = (id: string): string => homePath('catalog', `${id}.json`);

export const addToCatalog = (record: Catalogued): Promise<void> =>
  writeFileAtomically(recordPath(record.backup.id), JSON.stringify(record));

export const forgetBackup = (id: string): Promise<void> => rm(recordPath(id), { force: true });

/** Of every host, newest first. */
const readCatalog = (): Catalogued[] =>
  listHome('catalog')
    .flatMap((name) => readRecord<Catalogued>(homePath('catalog', name)) ?? [])
    .sort((a, b) => b.backup.createdAt.localeCompare(a.backup.createdAt));

export const catalogOf = (engine: string): Catalogued[] => readCatalog().filter((each) => each.engine === engine);

export function requireBackup(id: string): Catalogued {
  const record = readRecord<Catalogued>(recordPath(id));
  if (!record)
    throw new StowageError(404, 'no_such_backup', `There is no backup ${id}.`, '`stowage backups` lists them.');
  return record;
}

/** A quick look, which reads nothing of the file. */
export async function fileProblem({ file, bytes }: Backup): Promise<string | null> {
  try {
    const stats = await withDeadline(lstat(/* turbopackIgnore: true */ file), DISK_PATIENCE_MS);
    return stats.isFile() && stats.size === bytes ? null : 'The file was changed or replaced.';
  } catch (error) {
    if (error instanceof StowageError) return 'Its disk does not answer.';
    return hasCode(error, 'ENOENT', 'ENOTDIR') ? 'The file is missing.' : messageOf(error);
  }
}

/** `allHosts` adds those of other engines, such as the one that this host had before it was reinstalled. */
export async function listBackups(
  host: Host,
  { volume, allHosts }: { volume?: string; allHosts?: boolean },
): Promise<BackupList> {
  const own = await host.engineKey();
  const records = (allHosts ? readCatalog() : catalogOf(own)).filter(
    ({ backup }) => volume === undefined || backup.volume === volume,
  );
  const backups = records.map(async ({ backup, engine }): Promise<ListedBackup> => ({
    ...backup,
    problem: await fileProblem(backup),
    otherHost: engine !== own,
  }));
  return { backups: await Promise.all(backups), defaultDirectory: defaultDirectory() };
}

/** The newest backup of each volume whose file is still there. */
export async function latestBackups(host: Host): Promise<{ backups: Backup[] }> {
  const latest = new Map<string, Backup>();
  for (const backup of (await listBackups(host, {})).backups)
    if (!backup.problem && !latest.has(backup.volume)) latest.set(backup.volume, backup);
  return { backups: [...latest.values()] };
}
