import { diffArrays } from 'diff';
import { StowageError } from '../api/errors';
import { formatCount } from '../format';
import { BOM, decodeText, encodeText, ENCODING_NAMES, findUnencodable, type TextEncoding } from './encoding';
import { lineEndPattern } from './lines';

// Matching costs the square of this. Past it, lines are matched by their text alone.
const MOST_EDITS = 1000;

/** A text file as the editor sees it, and what it takes to write the same bytes again. */
export interface TextDocument {
  /** Without a byte-order mark, and with `\n` for every line end. */
  text: string;
  encoding: TextEncoding;
  hasBom: boolean;
  /** Each line's own end. */
  lineEnds: string[];
}

const lineAt = (text: string, index: number): string => formatCount(text.slice(0, index).split('\n').length);

/** Refuses bytes that saving would not give back. */
export function openDocument(bytes: Uint8Array, encoding: TextEncoding): TextDocument {
  const decoded = decodeText(bytes, encoding);
  const again = encodeText(decoded, encoding) ?? new Uint8Array();
  if (again.length !== bytes.length || again.some((byte, at) => byte !== bytes[at])) {
    const before = decodeText(bytes.subarray(0, bytes.findIndex((byte, at) => byte !== again[at]) >>> 0), encoding);
    const message = `Line ${lineAt(before, before.length)} holds bytes that are not ${ENCODING_NAMES[encoding]}, and saving would change them.`;
    throw new StowageError(422, 'not_text', message, 'Choose another encoding. Windows-1252 keeps every byte.');
  }
  const hasBom = decoded.startsWith(BOM);
  const body = hasBom ? decoded.slice(1) : decoded;
  const ends = lineEndPattern(body);
  return { text: body.replace(ends, '\n'), encoding, hasBom, lineEnds: body.match(ends) ?? [] };
}

function commonest(ends: string[]): string {
  const [first = '\n'] = ends;
  const others = ends.filter((end) => end !== first);
  return others.length > ends.length / 2 ? (others[0] ?? first) : first;
}

function endsByText(before: string[], ends: string[], after: string[]): (string | undefined)[] {
  const waiting = new Map<string, (string | undefined)[]>();
  for (let at = before.length - 1; at >= 0; at--) {
    const line = before[at] ?? '';
    if (!waiting.get(line)?.push(ends[at])) waiting.set(line, [ends[at]]);
  }
  return after.map((line, at) => waiting.get(line)?.pop() ?? (before.length === after.length ? ends[at] : undefined));
}

/** A line that was kept or changed has the end that it had; a new line has none yet. */
function carryEnds(before: string[], ends: string[], after: string[]): (string | undefined)[] {
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (!changes) return endsByText(before, ends, after);
  let at = 0;
  let replaced: string[] = [];
  return changes.flatMap(({ added, removed, value }) => {
    if (added) return value.map((_, index) => replaced[index]);
    const own = ends.slice(at, (at += value.length));
    replaced = removed ? own : [];
    return removed ? [] : value.map((_, index) => own[index]);
  });
}

function withLineEnds({ text: original, lineEnds }: TextDocument, text: string): string {
  const usual = commonest(lineEnds);
  if (lineEnds.every((end) => end === usual)) return text.replaceAll('\n', usual);
  const lines = text.split('\n');
  const ends = carryEnds(original.split('\n'), lineEnds, lines);
  return lines.map((line, at) => (at < lines.length - 1 ? line + (ends[at] ?? usual) : line)).join('');
}

/** The edited text in the document's encoding, with its byte-order mark and line ends. */
export function saveDocument(document: TextDocument, text: string): Uint8Array<ArrayBuffer> {
  const { encoding, hasBom } = document;
  const bytes = encodeText((hasBom ? BOM : '') + withLineEnds(document, text), encoding);
  if (bytes) return bytes;
  const { index = 0, character = '' } = findUnencodable(text, encoding) ?? {};
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const message = `${ENCODING_NAMES[encoding]} cannot hold “${character}” (U+${code}) on line ${lineAt(text, index)}, so nothing was saved.`;
  throw new StowageError(422, 'unencodable', message, 'Remove or replace the character.');
}

const END_NAMES: Record<string, string> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

export function describeLineEnds({ lineEnds }: TextDocument): string {
  return new Set(lineEnds).size > 1 ? 'Mixed line ends' : (END_NAMES[commonest(lineEnds)] ?? 'LF');
}
