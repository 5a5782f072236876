import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { StowageError } from '@/lib/api/errors';
import { MEDIA_TYPES } from '@/lib/archive/formats';
import type { Backup } from '@/lib/backups/model';
import type { RestoreBackupRequest } from '@/lib/backups/schemas';
import type { ArchiveSource } from '../archive/open';
import { restoreTask } from '../archive/restore';
import { verifyTask } from '../archive/verify';
import type { Host } from '../host/host';
import { downloadResponse } from '../http/responses';
import type { Task } from '../jobs/context';
import { fileProblem, requireBackup } from './catalog';

/** Holds back the last chunk until the checksum is known to match, so that no reader takes a damaged file for whole. */
export async function* checkedBytes({ file, sha256 }: Pick<Backup, 'file' | 'sha256'>): AsyncGenerator<Buffer> {
  const hash = createHash('sha256');
  let held: Buffer | undefined;
  for await (const chunk of createReadStream(/* turbopackIgnore: true */ file, { highWaterMark: 512 * 1024 })) {
    if (held) yield held;
    held = chunk as Buffer;
    hash.update(held);
  }
  if (hash.digest('hex') !== sha256)
    throw new StowageError(422, 'checksum_mismatch', `${basename(file)} is damaged: it does not match its checksum.`);
  if (held) yield held;
}

async function usableBackup(id: string): Promise<Backup> {
  const { backup } = requireBackup(id);
  const problem = await fileProblem(backup);
  if (problem) throw new StowageError(410, 'backup_unusable', `${backup.file} cannot be used. ${problem}`);
  return backup;
}

const sourceOf = (backup: Backup): ArchiveSource => ({
  name: basename(backup.file),
  bytes: checkedBytes(backup),
  size: backup.bytes,
});

export async function downloadBackup(id: string): Promise<Response> {
  const backup = await usableBackup(id);
  const download = { fileName: basename(backup.file), type: MEDIA_TYPES[backup.format], length: backup.bytes };
  return downloadResponse(checkedBytes(backup), download);
}

export async function compareBackupTask(host: Host, id: string, volume?: string): Promise<Task> {
  const backup = await usableBackup(id);
  return verifyTask(host, sourceOf(backup), volume ?? backup.volume, '/');
}

export async function restoreBackupTask(host: Host, id: string, request: RestoreBackupRequest): Promise<Task> {
  const backup = await usableBackup(id);
  return restoreTask(host, sourceOf(backup), { ...request, volume: request.volume ?? backup.volume, from: '/' });
}
