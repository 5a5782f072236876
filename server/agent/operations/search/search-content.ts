import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { LineScanner, toNeedle, type LineMatch } from '@/lib/search/line-scanner';
import type { Collector } from './collector';
import { binaryDecoder, textDecoder } from './decoders';
import type { SearchTerms } from './search-files';

const PIECE_BYTES = 256 * 1024;
const BLOCK_BYTES = 512;
const SMALL_BYTES = 4096;
// The listing said "regular file", but a container may have put a symlink or a FIFO there since.
const OPEN_FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

function readPiece(fd: number, buffer: Buffer): Buffer {
  let length = 0;
  let read: number;
  // A read stops short at the end or, on a network file system, after whole blocks. That spares most files a second one.
  do length += read = readSync(fd, buffer, length, buffer.length - length, null);
  while (read > 0 && length % BLOCK_BYTES === 0 && length < buffer.length);
  return buffer.subarray(0, length);
}

/** Gives the function that searches one file, a piece at a time, so that neither its size nor a line's matters. */
export function contentSearcher(
  text: string,
  { ignoreCase, binary, perFile = Infinity }: SearchTerms,
  collector: Collector,
): (location: string | Buffer, path: string) => void {
  const needle = toNeedle(text, ignoreCase);
  const buffer = Buffer.allocUnsafeSlow(PIECE_BYTES);

  // One pass that rules out a small ASCII file, where setting up to decode it would cost more than reading it.
  const needsCloserLook = new RegExp(`[^\\t-~]|${needle.pattern.source}`, needle.pattern.flags.replace('g', ''));

  function search(fd: number, path: string): void {
    let piece = readPiece(fd, buffer);
    if (piece.length < SMALL_BYTES && !needsCloserLook.test(piece.toString('latin1'))) {
      collector.counts.files++;
      collector.counts.bytes += piece.length;
      return;
    }
    const asText = textDecoder(piece, piece.length < PIECE_BYTES);
    if (!asText && !binary) return void collector.counts.binarySkipped++;
    collector.counts.files++;
    let matches = 0;
    const onMatch = (match: LineMatch): boolean => {
      if (++matches > perFile) collector.counts.filesCapped++;
      else collector.add({ path, type: 'file', ...(asText ? match : { binary: true }) });
      return asText !== null && matches <= perFile && !collector.full;
    };
    const [decode, scanner] = [asText ?? binaryDecoder(), new LineScanner(needle)];
    // A log that grows faster than it is read still ends where it ended at the start.
    for (let left = piece.length < PIECE_BYTES ? 0 : fstatSync(fd).size; ; piece = readPiece(fd, buffer)) {
      collector.counts.bytes += piece.length;
      left -= piece.length;
      const isLast = left <= 0 || piece.length < PIECE_BYTES;
      if (!scanner.scan(decode(piece, isLast), isLast, onMatch) || isLast) return;
      collector.flushIfDue();
    }
  }

  return (location, path) => {
    const fd = openSync(location, OPEN_FLAGS);
    try {
      search(fd, path);
    } finally {
      closeSync(fd);
    }
  };
}
