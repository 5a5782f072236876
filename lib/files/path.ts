/*
 * A file name is bytes, and a URL or JSON string is text. Valid UTF-8 stands for itself; any other byte B is written as
 * the private-use character U+EF00 + B. A name that really holds such a character has its three bytes escaped in turn,
 * so every name has exactly one spelling.
 */
const ESCAPE_BASE = 0xef00;
const NEEDS_CARE = /[\uef80-\uefff\ufffd]/;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Whether the text is simply its own UTF-8, as nearly every name is. */
export const isPlainPath = (path: string): boolean => !NEEDS_CARE.test(path);

const sequenceLength = (lead: number): number => (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1);

export function pathFromBytes(bytes: Uint8Array): string {
  const whole = decoder.decode(bytes);
  if (isPlainPath(whole)) return whole;
  let path = '';
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at] ?? 0;
    const sequence = bytes.subarray(at, at + sequenceLength(lead));
    const character = decoder.decode(sequence);
    const plain = isPlainPath(character) || sequence.join() === encoder.encode('\ufffd').join();
    path += plain ? character : String.fromCharCode(ESCAPE_BASE + lead);
    at += plain ? sequence.length : 1;
  }
  return path;
}

export function pathToBytes(path: string): Uint8Array {
  if (isPlainPath(path)) return encoder.encode(path);
  return Uint8Array.from(
    [...path].flatMap((character) => {
      const byte = character.charCodeAt(0) - ESCAPE_BASE;
      return byte >= 0x80 && byte <= 0xff ? [byte] : [...encoder.encode(character)];
    }),
  );
}

export const displayPath = (path: string): string => (isPlainPath(path) ? path : decoder.decode(pathToBytes(path)));

export const pathSegments = (path: string): string[] => path.split('/').filter((part) => part !== '' && part !== '.');

export const joinPath = (folder: string, name: string): string => (folder.endsWith('/') ? folder : `${folder}/`) + name;

export const baseName = (path: string): string => pathSegments(path).at(-1) ?? '';

export const parentPath = (path: string): string => `/${pathSegments(path).slice(0, -1).join('/')}`;

/** Whether `path` is `folder` or lies below it. */
export const isWithin = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(joinPath(folder, ''));
