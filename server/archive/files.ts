import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readFile, rm, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { messageOf, StowageError } from '@/lib/api/errors';
import { causeOf } from '../runtime/file-errors';
import { badArchive } from '../tar/member';
import { writeFileAtomically } from '../runtime/atomic-file';
import type { ArchiveSource } from './open';

export interface SavedArchive {
  file: string;
  checksumFile: string;
  sha256: string;
  bytes: number;
}

export const checksumFileOf = (file: string): string => `${file}.sha256`;

/** As `sha256sum` writes it, which marks a line whose name has escapes with a backslash. */
function checksumLine(sha256: string, name: string): string {
  const escaped = name.replaceAll('\\', '\\\\').replaceAll('\n', '\\n');
  return `${escaped === name ? '' : '\\'}${sha256}  ${escaped}\n`;
}

/** Writes an archive, and beside it a file for `sha256sum -c`. Each gets its name only when it is whole. */
export async function saveArchive(file: string, archive: AsyncIterable<Uint8Array>): Promise<SavedArchive> {
  const checksumFile = checksumFileOf(file);
  const hash = createHash('sha256');
  let bytes = 0;
  async function* hashed(): AsyncGenerator<Uint8Array> {
    for await (const chunk of archive) {
      hash.update(chunk);
      bytes += chunk.length;
      yield chunk;
    }
    // An earlier archive's checksum must never stand beside this one.
    await rm(checksumFile, { force: true });
  }
  await writeFileAtomically(file, hashed());
  const sha256 = hash.digest('hex');
  await writeFileAtomically(checksumFile, checksumLine(sha256, basename(file)));
  return { file, checksumFile, sha256, bytes };
}

const cannotRead = (file: string, error: unknown): StowageError =>
  new StowageError(400, 'cannot_read', `Cannot read ${file}: ${causeOf(error) ?? messageOf(error)}.`);

/** If a checksum file lies beside the archive, the bytes throw at their end unless they match it. */
export async function archiveFile(file: string): Promise<ArchiveSource> {
  const stats = await stat(/* turbopackIgnore: true */ file).catch((error: unknown) => {
    throw cannotRead(file, error);
  });
  const checksums = await readFile(/* turbopackIgnore: true */ checksumFileOf(file), 'latin1').catch(() => '');
  const expected = /^\\?([0-9a-f]{64})\b/i.exec(checksums)?.[1]?.toLowerCase();
  async function* checked(): AsyncGenerator<Buffer> {
    const hash = createHash('sha256');
    try {
      for await (const chunk of createReadStream(/* turbopackIgnore: true */ file, { highWaterMark: 512 * 1024 })) {
        if (expected) hash.update(chunk as Buffer);
        yield chunk as Buffer;
      }
    } catch (error) {
      throw cannotRead(file, error);
    }
    if (!expected || hash.digest('hex') === expected) return;
    const message = `The archive is damaged, or was changed: it does not match ${basename(checksumFileOf(file))}.`;
    throw badArchive('checksum_mismatch', message, 'If you changed it on purpose, remove that file.');
  }
  return { name: basename(file), bytes: checked(), size: stats.isFile() ? stats.size : null };
}
