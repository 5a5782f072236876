const BLOCK = 512;
const SIZE_AT = 124;
const CHECKSUM_AT = 148;
const TYPE_AT = 156;

/** Keys and values are bytes, held as Latin-1: an attribute's value need not be text, which tar-stream assumes. */
export type PaxRecords = Map<string, string>;

export const padding = (length: number): Buffer => Buffer.alloc((BLOCK - (length % BLOCK)) % BLOCK);
export const END_OF_ARCHIVE = Buffer.alloc(2 * BLOCK);

/** The records of an archive's first member; undefined while more bytes are needed. */
export function readPaxRecords(archive: Buffer): PaxRecords | undefined {
  if (archive.length < BLOCK) return undefined;
  const records: PaxRecords = new Map();
  if (archive.toString('latin1', TYPE_AT, TYPE_AT + 1) !== 'x') return records;
  const end = BLOCK + parseInt(archive.toString('latin1', SIZE_AT, SIZE_AT + 12), 8);
  if (archive.length < end) return undefined;
  for (let rest = archive.toString('latin1', BLOCK, end); rest !== '';) {
    const [start, length, key] = /^([1-9]\d*) ([^=]+)=/.exec(rest) ?? [];
    if (start === undefined || key === undefined) throw new Error('tar wrote a header that cannot be read.');
    records.set(key, rest.slice(start.length, Number(length) - 1));
    rest = rest.slice(Number(length));
  }
  return records;
}

function header(type: string, size: number, mode: number): Buffer {
  const block = Buffer.alloc(BLOCK);
  const octal = (value: number, digits: number): string => `${value.toString(8).padStart(digits, '0')}\0`;
  block.write('file');
  block.write(
    [octal(mode, 7), octal(0, 7), octal(0, 7), octal(size, 11), octal(0, 11), ' '.repeat(8), type].join(''),
    100,
  );
  block.write('ustar\x0000', 257);
  const checksum = block.reduce((sum, byte) => sum + byte, 0);
  block.write(octal(checksum, 6), CHECKSUM_AT);
  return block;
}

function record([key, value]: [string, string]): string {
  const body = ` ${key}=${value}\n`;
  // The length counts its own digits.
  return `${body.length + String(body.length + String(body.length).length).length}${body}`;
}

/** What precedes the contents of a regular file whose path, size and owner are among the records. */
export function writeFileHeader(records: PaxRecords, mode: number): Buffer {
  const body = Buffer.from([...records].map(record).join(''), 'latin1');
  return Buffer.concat([header('x', body.length, 0o600), body, padding(body.length), header('0', 0, mode)]);
}
