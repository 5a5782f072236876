import type { Readable } from 'node:stream';
import { extract } from 'tar-stream';
import { pathSegments } from '@/lib/files/path';
import { TALLY_LIMITS, type Tally } from '@/lib/mounts/tally';

interface Reading {
  /** From a member's names to its path in the tally; undefined leaves it out. */
  pathOf: (names: string[]) => string | undefined;
  /** The engine cannot list files without also sending their contents. */
  mostBytes: number;
  signal: AbortSignal;
}

/** Adds the files of one of the engine's archives to a tally, and hangs up at the first cap. */
export async function tallyArchive(archive: Readable, tally: Tally, reading: Reading): Promise<void> {
  const members = extract();
  const giveUp = (): void => void members.destroy(new Error('The engine took too long.'));
  const late = AbortSignal.timeout(TALLY_LIMITS.seconds * 1000);
  for (const signal of [late, reading.signal]) signal.addEventListener('abort', giveUp);
  archive.on('error', (error) => members.destroy(error)).pipe(members);
  let bytes = 0;
  try {
    reading.signal.throwIfAborted();
    for await (const member of members) {
      if (!tally.hasRoom()) return;
      const { name, type, size = 0, linkname } = member.header;
      const path = type === 'directory' ? undefined : reading.pathOf(pathSegments(name));
      if (path !== undefined) tally.add({ path, size: type === 'symlink' ? (linkname?.length ?? 0) : size });
      tally.truncated ||= (bytes += size) > reading.mostBytes;
      if (tally.truncated) return;
      member.resume();
    }
  } catch (error) {
    reading.signal.throwIfAborted();
    if (!late.aborted) throw error;
    tally.truncated = true;
  } finally {
    for (const signal of [late, reading.signal]) signal.removeEventListener('abort', giveUp);
    archive.destroy();
  }
}
