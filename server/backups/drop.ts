import { lstat, readFile, rm } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { messageOf } from '@/lib/api/errors';
import type { Backup } from '@/lib/backups/model';
import { inSameSeries, surplus } from '@/lib/backups/retention';
import { checksumFileOf } from '../archive/files';
import type { JobContext } from '../jobs/context';
import { catalogOf, fileProblem, forgetBackup, requireBackup, type Catalogued } from './catalog';
import { checkedBytes } from './read';

/** Whether the file is still the one that Stowage wrote. It is read only if it has been touched. */
async function isUnchanged({ backup, mtimeMs }: Catalogued): Promise<boolean> {
  if (await fileProblem(backup)) return false;
  if ((await lstat(/* turbopackIgnore: true */ backup.file)).mtimeMs === mtimeMs) return true;
  return finished(Readable.from(checkedBytes(backup)).resume()).then(
    () => true,
    () => false,
  );
}

async function removeFiles({ id, file, sha256 }: Backup): Promise<void> {
  await rm(file, { force: true });
  const checksum = await readFile(/* turbopackIgnore: true */ checksumFileOf(file), 'latin1').catch(() => '');
  if (checksum.includes(sha256)) await rm(checksumFileOf(file), { force: true });
  await forgetBackup(id);
}

/** A file that is missing, or is no longer Stowage's, only leaves the list. */
export async function deleteBackup(id: string): Promise<{ id: string; fileDeleted: boolean }> {
  const record = requireBackup(id);
  const fileDeleted = await isUnchanged(record);
  await (fileDeleted ? removeFiles(record.backup) : forgetBackup(id));
  return { id, fileDeleted };
}

/** Backups that are missing or changed neither count towards `keep` nor go. Gives the files that went. */
export async function dropSurplus(engine: string, latest: Backup[], keep: number, job: JobContext): Promise<string[]> {
  const catalog = catalogOf(engine);
  const dropped: string[] = [];
  for (const backup of latest) {
    const usable: Backup[] = [];
    for (const record of catalog)
      if (inSameSeries(record.backup, backup) && (await isUnchanged(record))) usable.push(record.backup);
    const tooMany = surplus(backup, usable, keep);
    if (usable.length - tooMany.length > keep)
      job.note(`${backup.volume} is empty, so its older backups that hold files were kept.`);
    for (const old of tooMany) {
      await removeFiles(old).then(
        () => dropped.push(old.file),
        (error: unknown) => job.note(`Warning: could not drop ${old.file}: ${messageOf(error)}`),
      );
    }
  }
  return dropped;
}
