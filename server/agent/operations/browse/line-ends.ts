import type { TextEncoding } from '@/lib/files/encoding';

/** The position after each line feed. The bytes must begin at an even place in their file. */
export function* lineStarts(bytes: Buffer, encoding: TextEncoding): Generator<number, void> {
  for (let at = bytes.indexOf(0x0a); at >= 0; at = bytes.indexOf(0x0a, at + 1)) {
    if (encoding === 'utf-16le') {
      if (at % 2 === 0 && bytes[at + 1] === 0) yield at + 2;
    } else if (encoding !== 'utf-16be' || (at % 2 === 1 && bytes[at - 1] === 0)) yield at + 1;
  }
}
