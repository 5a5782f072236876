import { displayPath } from '@/lib/files/path';
import { ByteReader, isAllZero } from './byte-reader';
import { isHeader, numberAt, parseHeader, parsePax, textAt, wholeNumber, type PaxRecords } from './header';
import { badArchive, BLOCK, cutShort, damaged, emptyArchive, paddingAfter, storedSize, type Member } from './member';
import { withSparseMap } from './sparse';

/** For all the extended headers in front of one member. */
const MAX_EXTENDED_BYTES = 8 * 1024 * 1024;
const GLOBAL_KEYWORDS = ['uid', 'gid', 'mtime'];

export interface TarEntry {
  member: Member;
  /** The stored bytes, without holes. What is left unread is skipped. */
  body: AsyncIterable<Buffer>;
}

const notATar = (): Error =>
  badArchive(
    'not_a_tar',
    'This is not a tar archive.',
    'Stowage reads tar, plain or compressed with gzip, zstd, bzip2 or xz.',
  );

async function exactly(reader: ByteReader, length: number): Promise<Buffer> {
  const bytes = await reader.read(length);
  if (bytes.length < length) throw cutShort('it ends inside a header');
  return bytes;
}

/** Undefined at the archive's end, once all that follows has proved to be padding. */
async function nextHeader(reader: ByteReader): Promise<Buffer | undefined> {
  const at = reader.position;
  const block = await reader.read(BLOCK);
  if (isHeader(block)) return block;
  if (at === 0 && !isAllZero(block)) {
    if (block.toString('latin1', 257, 262) !== 'ustar') throw notATar();
    if (block.length < BLOCK) throw cutShort('it ends inside a header');
  }
  if (at > 0 && block.length < BLOCK) throw cutShort('its end marker is missing');
  if (!isAllZero(block)) throw damaged(`the header at byte ${at} fails its checksum`);
  for await (const rest of reader.remainder()) {
    // Tar would stop here without a word, and leave out the rest.
    if (!isAllZero(rest)) throw at === 0 ? notATar() : damaged(`more data follows the end marker at byte ${at}`);
  }
  return undefined;
}

/**
 * Reads ustar, pax and GNU archives, and throws unless the archive is whole. Libraries for this take names for UTF-8,
 * and know neither sparse files nor binary xattrs.
 */
export async function* readTar(
  chunks: AsyncIterable<Uint8Array>,
  onComment?: (comment: string) => void,
): AsyncGenerator<TarEntry, void> {
  const reader = new ByteReader(chunks);
  const defaults = new Map<string, string>();
  let records: PaxRecords = [];
  let extendedBytes = 0;
  let members = 0;

  async function readExtension(flag: string, header: Buffer): Promise<void> {
    const size = wholeNumber(numberAt(header, 124, 12));
    if ((extendedBytes += size + BLOCK) > MAX_EXTENDED_BYTES) throw damaged('an extended header is over 8 MiB long');
    const bytes = (await exactly(reader, size + paddingAfter(size))).subarray(0, size);
    if (flag === 'L' || flag === 'K') records.push([flag === 'L' ? 'path' : 'linkpath', textAt(bytes, 0, size)]);
    if (flag === 'x' || flag === 'X') records = records.concat(parsePax(bytes));
    if (flag !== 'g') return;
    for (const [keyword, value] of parsePax(bytes)) {
      if (keyword === 'comment') onComment?.(value);
      if (GLOBAL_KEYWORDS.includes(keyword)) defaults.set(keyword, value);
    }
  }

  try {
    for (let header = await nextHeader(reader); header; header = await nextHeader(reader)) {
      const flag = header.toString('latin1', 156, 157);
      if ('xXgLKV'.includes(flag)) {
        await readExtension(flag, header);
        continue;
      }
      const plain = parseHeader(header, [...defaults, ...records]);
      const member = await withSparseMap(plain, header, records, () => exactly(reader, BLOCK));
      const stored = storedSize(member);
      const bodyEnd = reader.position + stored;
      const piece = async (end: number): Promise<Buffer> => {
        const bytes = await reader.some(end - reader.position);
        if (bytes.length === 0) throw cutShort(`it ends inside ${displayPath(member.path)}`);
        return bytes;
      };
      const body = async function* (): AsyncGenerator<Buffer> {
        while (member.type === 'file' && reader.position < bodyEnd) yield await piece(bodyEnd);
      };
      [records, extendedBytes] = [[], 0];
      members++;
      yield { member: member.type === 'file' ? member : { ...member, size: 0 }, body: body() };
      for (const end = bodyEnd + paddingAfter(stored); reader.position < end;) await piece(end);
    }
    if (records.length > 0) throw damaged('it ends where a member should follow');
    if (members === 0) throw emptyArchive();
  } finally {
    await reader.close();
  }
}
