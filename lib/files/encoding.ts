export const TEXT_ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'] as const;
export type TextEncoding = (typeof TEXT_ENCODINGS)[number];

export const ENCODING_NAMES: Record<TextEncoding, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
};

export const BOM = '\ufeff';

// Some versions of Node decode windows-1252 as Latin-1, which differs from it in the bytes 0x80 to 0x9f.
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const WINDOWS_1252_UNITS = Uint16Array.from({ length: 256 }, (_, byte) =>
  byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252_HIGH.charCodeAt(byte - 0x80) : byte,
);
const WINDOWS_1252_BYTES = new Map([...WINDOWS_1252_UNITS].map((unit, byte) => [unit, byte]));
const NOT_WINDOWS_1252 = new RegExp(`[^\\0-\\x7f\\xa0-\\xff${WINDOWS_1252_HIGH}]`, 'u');
const LONE_SURROGATE = /\p{Surrogate}/u;
const utf16 = new TextDecoder('utf-16le');

function decodeWindows1252(bytes: Uint8Array): string {
  const units = new Uint8Array(bytes.length * 2);
  for (let at = 0; at < bytes.length; at++) {
    const unit = WINDOWS_1252_UNITS[bytes[at] ?? 0] ?? 0;
    units[at * 2] = unit;
    units[at * 2 + 1] = unit >> 8;
  }
  return utf16.decode(units);
}

/** A byte-order mark comes out as U+FEFF, and bytes that mean nothing as U+FFFD. */
export const decodeText = (bytes: Uint8Array, encoding: TextEncoding): string =>
  encoding === 'windows-1252' ? decodeWindows1252(bytes) : new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);

/** For a file read piece by piece: drops a leading byte-order mark, and holds back a character cut in two. No piece ends it. */
export function streamDecoder(encoding: TextEncoding): (piece?: Uint8Array) => string {
  if (encoding === 'windows-1252') return (piece) => (piece ? decodeWindows1252(piece) : '');
  const decoder = new TextDecoder(encoding);
  return (piece) => decoder.decode(piece, { stream: piece !== undefined });
}

/** The first character that the encoding cannot hold. */
export function findUnencodable(text: string, encoding: TextEncoding): { index: number; character: string } | null {
  const match = (encoding === 'windows-1252' ? NOT_WINDOWS_1252 : LONE_SURROGATE).exec(text);
  return match && { index: match.index, character: match[0] };
}

/** Null if the encoding cannot hold the text. */
export function encodeText(text: string, encoding: TextEncoding): Uint8Array<ArrayBuffer> | null {
  if (findUnencodable(text, encoding)) return null;
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding === 'windows-1252')
    return Uint8Array.from(text, (character) => WINDOWS_1252_BYTES.get(character.charCodeAt(0)) ?? 0);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

/** The encoding that the first bytes declare, if they are a byte-order mark. */
export function encodingByBom(head: Uint8Array): TextEncoding | null {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return 'utf-8';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const isUtf32 = head[2] === 0 && head[3] === 0;
  return head[0] === 0xff && head[1] === 0xfe && !isUtf32 ? 'utf-16le' : null;
}

// Bell to carriage return, DOS's end-of-file mark and escape are at home in logs.
const isBinaryControl = (code: number): boolean => code < 7 || (code > 13 && code < 32 && code !== 26 && code !== 27);

/** Text in any script has no control characters or halves of pairs, and has spaces or line ends if it is not mostly ASCII. */
function readsAsUtf16(sample: Uint8Array, littleEndian: boolean): boolean {
  const view = new DataView(sample.buffer, sample.byteOffset, sample.length);
  const units = sample.length >> 1;
  let [ascii, blanks, expectsLow] = [0, 0, false];
  for (let at = 0; at < units; at++) {
    const unit = view.getUint16(at * 2, littleEndian);
    const isSwappedBlank = unit === 0x0a00 || unit === 0x0d00 || unit === 0x2000;
    if (isBinaryControl(unit) || isSwappedBlank || unit >= 0xfffe || (unit >> 10 === 0x37) !== expectsLow) return false;
    expectsLow = unit >> 10 === 0x36;
    if (unit < 0x7f) ascii++;
    if (unit === 0x20 || unit === 0x0a) blanks++;
  }
  if (units >= 2 && ascii > units / 2) return true;
  // Plain words with NULs between them would pass as Chinese.
  return blanks > 0 && blanks >= units / 200 && sample.some((byte) => byte > 0x7e || (byte > 0 && byte < 9));
}

/** A log with one damaged byte is still UTF-8, and Windows-1252 hardly ever forms a valid sequence by chance. */
function readsAsUtf8(sample: Uint8Array, isWhole: boolean): boolean {
  const text = new TextDecoder().decode(sample, { stream: !isWhole });
  if (!text.includes('\ufffd')) return true;
  const damaged = text.match(/\ufffd/g)?.length ?? 0;
  const written = decodeWindows1252(sample).match(/ï¿½/g)?.length ?? 0;
  return (text.match(/[\x80-\ufffc]/g)?.length ?? 0) + written >= damaged - written;
}

/**
 * From a file's first bytes; null if they are not text. Say `isWhole` if the file ends with them. ASCII counts as UTF-8,
 * so a later part of the same file can still turn out to be Windows-1252.
 */
export function detectEncoding(sample: Uint8Array, isWhole = false): TextEncoding | null {
  const declared = encodingByBom(sample);
  if (declared) return declared;
  if (sample.includes(0)) {
    if (isWhole && sample.length % 2 === 1) return null;
    return readsAsUtf16(sample, true) ? 'utf-16le' : readsAsUtf16(sample, false) ? 'utf-16be' : null;
  }
  let controls = 0;
  for (let at = 0; at < sample.length; at++) if (isBinaryControl(sample[at] ?? 0)) controls++;
  if (controls > sample.length / 50) return null;
  return readsAsUtf8(sample, isWhole) ? 'utf-8' : 'windows-1252';
}
