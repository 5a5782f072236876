import { createReadStream } from 'node:fs';
import { StowageError } from '@/lib/api/errors';
import type { FileEntry } from '@/lib/files/model';
import { displayPath } from '@/lib/files/path';
import { pathOf } from '../../fs/descriptors';
import { toEntry, versionOf } from '../../fs/entries';
import { withLocated, type Located } from '../../fs/locate';
import type { CallContext, Location } from '../../protocol/operation';

const CHUNK_BYTES = 512 * 1024;
const NOT_FILES = { fifo: 'a named pipe (FIFO)', socket: 'a socket', device: 'a device' };

export function requireFile({ path, stats }: Located): FileEntry {
  const entry = toEntry(path, stats);
  if (entry.type === 'file') return entry;
  const what = entry.special ? `${NOT_FILES[entry.special]}, which has no contents to read` : 'a folder, not a file';
  throw new StowageError(400, 'not_a_file', `${displayPath(path)} is ${what}.`);
}

export const statFile = (location: Location): Promise<{ entry: FileEntry; inode: number; version: string }> =>
  withLocated(location, (file) => ({
    entry: requireFile(file),
    inode: file.stats.ino,
    version: versionOf(file.stats),
  }));

/** Sends exactly `length` bytes of the file that `statFile` saw, or fails. */
export function readFile(
  { inode, start, length, ...location }: Location & { inode: number; start: number; length: number },
  { write }: CallContext,
): Promise<void> {
  return withLocated(location, async (file) => {
    requireFile(file);
    const changed = new StowageError(
      409,
      'file_changed',
      `${displayPath(file.path)} changed while it was read.`,
      'Try again.',
    );
    if (file.stats.ino !== inode) throw changed;
    if (length === 0) return;
    const bytes = createReadStream(pathOf(file.fd), { start, end: start + length - 1, highWaterMark: CHUNK_BYTES });
    for await (const chunk of bytes) await write(chunk as Buffer);
    if (bytes.bytesRead < length) throw changed;
  });
}
