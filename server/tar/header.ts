import { MAX_ID } from '@/lib/files/edit-limits';
import { pathFromBytes } from '@/lib/files/path';
import { BLOCK, damaged, TYPE_FLAGS, type Member, type MemberType } from './member';

export const XATTR_PREFIX = 'SCHILY.xattr.';

const TYPES = new Map<string, MemberType>([
  ...Object.entries(TYPE_FLAGS).map(([type, flag]) => [flag, type as MemberType] as const),
  ['\0', 'file'],
  ['7', 'file'],
  ['S', 'file'],
  ['D', 'directory'],
]);

/** Keywords and values are bytes as Latin-1 text. A keyword can repeat. */
export type PaxRecords = [keyword: string, value: string][];

export function textAt(bytes: Buffer, start: number, length: number): string {
  const end = bytes.indexOf(0, start);
  return bytes.toString('latin1', start, end < 0 ? start + length : Math.min(end, start + length));
}

/** Octal, or GNU's base 256 for what octal cannot hold. */
export function numberAt(block: Buffer, start: number, length: number): number {
  const first = block[start] ?? 0;
  if (first & 0x80) {
    const value = Number(BigInt.asIntN(length * 8 - 1, BigInt(`0x${block.toString('hex', start, start + length)}`)));
    if (Number.isSafeInteger(value)) return value;
  }
  const digits = textAt(block, start, length).trim();
  if (!/^[0-7]*$/.test(digits)) throw damaged('a header holds something else where a number belongs');
  return parseInt(digits || '0', 8);
}

export function wholeNumber(value: string | number | undefined, limit = Number.MAX_SAFE_INTEGER): number {
  if (/^\d{1,20}$/.test(String(value)) && Number(value) <= limit) return Number(value);
  throw damaged('a header holds a size or an id that is out of range');
}

export function checksumOf(block: Buffer): number {
  let sum = 8 * 0x20;
  for (let at = 0; at < BLOCK; at++) if (at < 148 || at >= 156) sum += block[at] ?? 0;
  return sum;
}

export const isHeader = (block: Buffer): boolean =>
  block.length === BLOCK && parseInt(textAt(block, 148, 8), 8) === checksumOf(block);

export function parsePax(bytes: Buffer): PaxRecords {
  const text = bytes.toString('latin1');
  const records: PaxRecords = [];
  for (let at = 0; at < text.length && text[at] !== '\0';) {
    const [prefix, length, keyword] = /^(\d{1,9}) ([^=]+)=/.exec(text.slice(at, at + 1024)) ?? [];
    const end = at + Number(length);
    if (!prefix || !keyword || end <= at + prefix.length || text[end - 1] !== '\n')
      throw damaged('an extended header cannot be read');
    records.push([keyword, text.slice(at + prefix.length, end - 1)]);
    at = end;
  }
  return records;
}

function nameFrom(bytes: string): string {
  if (bytes.includes('\0')) throw damaged('a name holds a NUL character');
  return /^[ -~]*$/.test(bytes) ? bytes : pathFromBytes(Buffer.from(bytes, 'latin1'));
}

function ustarName(block: Buffer): string {
  // GNU's own format keeps times where ustar has the name's first part.
  const prefix = block.toString('latin1', 257, 263) === 'ustar\0' ? textAt(block, 345, 155) : '';
  return (prefix && `${prefix}/`) + textAt(block, 0, 100);
}

/** `size` is that of the bytes that follow; the caller corrects it for a sparse file. */
export function parseHeader(block: Buffer, records: PaxRecords): Member {
  const pax = new Map(records);
  const flag = block.toString('latin1', 156, 157);
  const path = nameFrom(pax.get('GNU.sparse.name') ?? pax.get('path') ?? ustarName(block));
  const declared = TYPES.get(flag);
  if (!declared) throw damaged(`it has a member of the unknown type ${JSON.stringify(flag)}`);
  // The oldest tars mark a folder only by the slash.
  const type = declared === 'file' && path.endsWith('/') ? 'directory' : declared;
  const mtime = pax.get('mtime') ?? String(numberAt(block, 136, 12));
  if (!/^-?\d{1,18}(\.\d{1,30})?$/.test(mtime)) throw damaged('a header holds a time that cannot be read');
  const isDevice = type === 'character' || type === 'block';
  return {
    path,
    type,
    mode: numberAt(block, 100, 8) & 0o7777,
    uid: wholeNumber(pax.get('uid') ?? numberAt(block, 108, 8), MAX_ID),
    gid: wholeNumber(pax.get('gid') ?? numberAt(block, 116, 8), MAX_ID),
    mtime,
    size: declared === 'file' || flag === 'D' ? wholeNumber(pax.get('size') ?? numberAt(block, 124, 12)) : 0,
    link: type.endsWith('link') ? nameFrom(pax.get('linkpath') ?? textAt(block, 157, 100)) : '',
    device: isDevice
      ? [wholeNumber(numberAt(block, 329, 8), 0o7777777), wholeNumber(numberAt(block, 337, 8), 0o7777777)]
      : [0, 0],
    // An SELinux label belongs to the host, which gives its own.
    xattrs: [...pax]
      .filter(([keyword]) => keyword.startsWith(XATTR_PREFIX) && keyword !== `${XATTR_PREFIX}security.selinux`)
      .map(([keyword, value]) => [keyword.slice(XATTR_PREFIX.length), value]),
    textAcl: ['access', 'default'].some(
      (kind) =>
        /mask:/.test(pax.get(`SCHILY.acl.${kind}`) ?? '') && !pax.has(`${XATTR_PREFIX}system.posix_acl_${kind}`),
    ),
  };
}
