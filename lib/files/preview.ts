import { BOM, decodeText, detectEncoding, encodingByBom, type TextEncoding } from './encoding';

/** How much of a file decides what it is. */
export const HEAD_BYTES = 4096;

/** A window is read with this many bytes more, to finish the character that it ends in. */
export const WINDOW_OVERLAP = 3;

const IMAGE_TYPES = new Map([
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
  ['gif', 'image/gif'],
  ['webp', 'image/webp'],
  ['avif', 'image/avif'],
  ['bmp', 'image/bmp'],
  ['ico', 'image/x-icon'],
  ['svg', 'image/svg+xml'],
]);

// Uploads are often stored under a hash, with no extension.
const IMAGE_SIGNATURES = [
  ['\x89PNG\r\n', 'image/png'],
  ['\xff\xd8\xff', 'image/jpeg'],
  ['GIF87a', 'image/gif'],
  ['GIF89a', 'image/gif'],
] as const;

export function imageType(name: string, head: Uint8Array = new Uint8Array()): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, 8));
  const bySignature = IMAGE_SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  return bySignature ?? IMAGE_TYPES.get(/\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '');
}

function characterStart(bytes: Uint8Array, from: number, encoding: TextEncoding): number {
  if (encoding === 'windows-1252') return from;
  if (encoding !== 'utf-8')
    return ((bytes[encoding === 'utf-16le' ? from + 1 : from] ?? 0) & 0xfc) === 0xdc ? from + 2 : from;
  let at = from;
  while (at < from + WINDOW_OVERLAP && ((bytes[at] ?? 0) & 0xc0) === 0x80) at++;
  return at;
}

/** The characters that begin in the window, so that a file's windows add up to its text. `bytes` includes the overlap. */
export function decodeWindow(
  bytes: Uint8Array,
  window: { offset: number; length: number },
  encoding: TextEncoding,
): string {
  const start = window.offset === 0 ? 0 : characterStart(bytes, 0, encoding);
  const end = characterStart(bytes, window.length, encoding);
  const text = decodeText(bytes.subarray(start, end), encoding);
  return window.offset === 0 && text.startsWith(BOM) ? text.slice(1) : text;
}

/** A head in plain ASCII does not say how the rest is encoded, so the part that is shown has a say. */
export function encodingOfWindow(head: Uint8Array, size: number, bytes: Uint8Array, offset: number): TextEncoding {
  const byHead = detectEncoding(head, head.length >= size) ?? 'utf-8';
  if (byHead !== 'utf-8' || encodingByBom(head)) return byHead;
  const part = bytes.subarray(offset === 0 ? 0 : characterStart(bytes, 0, byHead));
  return detectEncoding(part, offset + bytes.length >= size) === 'windows-1252' ? 'windows-1252' : byHead;
}
