import { pathToBytes } from '@/lib/files/path';
import { ByteReader } from '../../tar/byte-reader';
import { numberAt, parsePax, XATTR_PREFIX, type PaxRecords } from '../../tar/header';
import { BLOCK } from '../../tar/member';
import { LOSSLESS_FLAGS, runTar } from './run-tar';

/** Values by name. Both are bytes as Latin-1 text. */
export type Xattrs = Map<string, string>;

/** Not through `readTar`, which leaves out SELinux labels. Undefined if the archive is cut short. */
async function firstRecords(archive: AsyncIterable<Buffer>): Promise<PaxRecords | undefined> {
  const reader = new ByteReader(archive);
  try {
    const header = await reader.read(BLOCK);
    if (header.length < BLOCK) return undefined;
    const size = header.toString('latin1', 156, 157) === 'x' ? numberAt(header, 124, 12) : 0;
    const bytes = await reader.read(size);
    return bytes.length === size ? parsePax(bytes) : undefined;
  } finally {
    // This ends tar before it has read a large file.
    await reader.close();
  }
}

/** Node has no calls for extended attributes, which also hold ACLs and capabilities, so GNU tar reads them. */
export async function readXattrs(
  folder: number,
  name: string,
  signal: AbortSignal,
): Promise<{ xattrs: Xattrs } | { complaints: string[] }> {
  const messages: string[] = [];
  let records: PaxRecords | undefined;
  await runTar({
    folder,
    flags: ['-cf', '-', '--format=posix', ...LOSSLESS_FLAGS, '--no-recursion', '--no-unquote', '--null', '-T', '-'],
    signal,
    onMessage: (line) => messages.push(line),
    async transfer({ stdin, stdout }) {
      stdin.on('error', () => undefined).end(pathToBytes(`./${name}\0`));
      records = await firstRecords(stdout);
    },
  });
  if (!records || messages.some((line) => /xattr/.test(line) && !/not supported/.test(line)))
    return { complaints: messages };
  const named = records.filter(([keyword]) => keyword.startsWith(XATTR_PREFIX));
  return { xattrs: new Map(named.map(([keyword, value]) => [keyword.slice(XATTR_PREFIX.length), value])) };
}
