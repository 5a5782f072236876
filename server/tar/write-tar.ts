import { pathToBytes } from '@/lib/files/path';
import { checksumOf, XATTR_PREFIX, type PaxRecords } from './header';
import { BLOCK, paddingAfter, storedSize, TYPE_FLAGS, type Member } from './member';

export const END_MARKER = Buffer.alloc(2 * BLOCK);

const NOTHING = Buffer.alloc(0);

export const padding = (length: number): Buffer => END_MARKER.subarray(0, paddingAfter(length));

const octal = (value: number, digits: number): string => value.toString(8).padStart(digits, '0');

function headerBlock(name: string, flag: string, size: number, mode = 0o644, device = [0, 0]): Buffer {
  // From Node's pool: memory of its own for each header took longer than all the rest.
  const block = Buffer.allocUnsafe(BLOCK).fill(0);
  block.write(name);
  block.write(`${[mode, 0, 0].map((value) => octal(value, 7)).join('\0')}\0${octal(size, 11)}\0${octal(0, 11)}`, 100);
  block.write(flag, 156);
  block.write('ustar\x0000', 257);
  block.write(device.map((value) => octal(value, 7)).join('\0'), 329);
  block.write(`${octal(checksumOf(block), 6)}\0 `, 148);
  return block;
}

function paxLine([keyword, value]: PaxRecords[number]): string {
  const rest = ` ${keyword}=${value}\n`;
  // The length counts its own digits.
  return `${rest.length + String(rest.length + String(rest.length).length).length}${rest}`;
}

/** `x` speaks of the next member, `g` of the whole archive. */
export function paxHeader(flag: 'x' | 'g', records: PaxRecords): Buffer {
  const text = Buffer.from(records.map(paxLine).join(''), 'latin1');
  return Buffer.concat([
    headerBlock(flag === 'g' ? 'pax_global_header' : 'PaxHeader', flag, text.length),
    text,
    padding(text.length),
  ]);
}

const bytesOf = (name: string): string =>
  /^[ -~]*$/.test(name) ? name : Buffer.from(pathToBytes(name)).toString('latin1');

function sparseMap({ extents, size }: Member): Buffer {
  if (!extents) return NOTHING;
  // The last, empty extent is what gives the file its length.
  const text = Buffer.from(`${[extents.length + 1, ...extents.flat(), size, 0].join('\n')}\n`);
  return Buffer.concat([text, padding(text.length)]);
}

/** All that comes before a member's stored bytes, in pax format. */
export function encodeHeader(member: Member): Buffer {
  const { path, type, mode, uid, gid, mtime, size, link, device, xattrs, extents } = member;
  const map = sparseMap(member);
  const records: PaxRecords = [
    ['uid', String(uid)],
    ['gid', String(gid)],
    ['mtime', mtime],
    ...xattrs.map(([name, value]): [string, string] => [XATTR_PREFIX + name, value]),
  ];
  if (link) records.push(['linkpath', bytesOf(link)]);
  if (extents) {
    records.push(['GNU.sparse.major', '1'], ['GNU.sparse.minor', '0']);
    records.push(['GNU.sparse.name', bytesOf(path)], ['GNU.sparse.realsize', String(size)]);
  } else records.push(['path', bytesOf(path)]);
  const stored = map.length + storedSize(member);
  const fits = stored < 8 ** 11;
  if (!fits) records.push(['size', String(stored)]);
  return Buffer.concat([
    paxHeader('x', records),
    headerBlock('member', TYPE_FLAGS[type], fits ? stored : 0, mode, device),
    map,
  ]);
}
