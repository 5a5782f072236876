import { displayPath, pathFromBytes } from '@/lib/files/path';

const C_ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Tar prints names with C escapes, and a byte outside ASCII in octal. */
export function unquoteTarText(text: string): string {
  const bytes = text.replace(/\\([0-7]{3}|.)/g, (_, escape: string) =>
    escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : (C_ESCAPES[escape] ?? escape),
  );
  return displayPath(pathFromBytes(Buffer.from(bytes, 'latin1')));
}
