import { isAscii, isUtf8 } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import { BOM, decodeText, detectEncoding, streamDecoder } from '@/lib/files/encoding';

const SAMPLE_BYTES = 8192;
const NOTHING = Buffer.alloc(0);

export type Decoder = (piece: Buffer, isLast: boolean) => string;

/** How many bytes at the end begin a UTF-8 sequence without finishing it. */
function unfinished(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes.at(-back) ?? 0;
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
  }
  return 0;
}

/** Decides piece by piece, because a file can be ASCII for megabytes before its first "é" tells which it is. */
function utf8OrWindows1252(): Decoder {
  let [held, isFirst] = [NOTHING, true];
  return (piece, isLast) => {
    let bytes = held.length > 0 ? Buffer.concat([held, piece]) : piece;
    if (!isLast) {
      const end = bytes.length - unfinished(bytes);
      [bytes, held] = [bytes.subarray(0, end), Buffer.from(bytes.subarray(end))];
    }
    const mayHaveBom = isFirst;
    isFirst = false;
    if (isAscii(bytes)) return bytes.toString('latin1');
    const isLegacy = !isUtf8(bytes) && detectEncoding(bytes, true) === 'windows-1252';
    const text = isLegacy ? decodeText(bytes, 'windows-1252') : bytes.toString();
    return mayHaveBom && text.startsWith(BOM) ? text.slice(1) : text;
  };
}

/** Crashes and fixed-width exports leave a stray NUL in what is otherwise text. */
function isTextButForNuls(sample: Buffer): boolean {
  let nuls = 0;
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) {
    if (++nuls > 1 + sample.length / 100) return false;
  }
  return detectEncoding(sample.filter((byte) => byte !== 0)) !== null;
}

/** From a file's first piece. Null if it is not text. */
export function textDecoder(first: Buffer, isWhole: boolean): Decoder | null {
  // Nearly every text file passes this test, which is many times quicker than the full one.
  if (isUtf8(first) && !first.includes(0)) return utf8OrWindows1252();
  const encoding = detectEncoding(first.subarray(0, SAMPLE_BYTES), isWhole && first.length <= SAMPLE_BYTES);
  if (encoding === 'utf-16le' || encoding === 'utf-16be') return streamDecoder(encoding);
  return encoding || isTextButForNuls(first.subarray(0, SAMPLE_BYTES)) ? utf8OrWindows1252() : null;
}

/** Finds UTF-8 among other bytes, as in a database. */
export function binaryDecoder(): Decoder {
  const decoder = new StringDecoder();
  return (piece) => decoder.write(piece);
}
