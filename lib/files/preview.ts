export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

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

// Backspace to carriage return, and escape, are at home in logs.
const isBinaryByte = (byte: number): boolean => byte < 8 || (byte > 13 && byte < 32 && byte !== 27);

/** From a file's first bytes; null if they are not text. */
export function detectEncoding(head: Uint8Array): TextEncoding | null {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  if (head.includes(0) || head.filter(isBinaryByte).length > head.length / 50) return null;
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(head, { stream: head.length >= HEAD_BYTES });
    return 'utf-8';
  } catch {
    return 'windows-1252';
  }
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
  return new TextDecoder(encoding, { ignoreBOM: window.offset > 0 }).decode(bytes.subarray(start, end));
}
