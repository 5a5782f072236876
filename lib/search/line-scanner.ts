import type { FileHit } from './model';

const CONTEXT_BEFORE = 60;
const CONTEXT_AFTER = 200;

export type LineMatch = Required<Pick<FileHit, 'line' | 'text' | 'match'>>;

export interface Needle {
  /** Plain text only, so it cannot backtrack. */
  pattern: RegExp;
  longest: number;
}

export function toNeedle(text: string, ignoreCase: boolean): Needle {
  const forms = [...new Set([text, text.normalize('NFC'), text.normalize('NFD')])];
  const source = forms.map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
  // Nobody can see, or type, that a space is a no-break one.
  const anySpace = source.replaceAll(' ', '[ \u00a0\u202f]');
  // The `u` flag folds the case of every script, but is slower.
  const flags = ignoreCase ? (/^[ -~]*$/.test(text) ? 'gi' : 'giu') : 'g';
  return { pattern: new RegExp(anySpace, flags), longest: Math.max(...forms.map(({ length }) => length)) };
}

/** Finds the matching lines of a text that arrives in pieces. It holds on to a few hundred characters, however long a line is. */
export class LineScanner {
  private held = '';
  /** Where in `held` the search goes on; what is before it is only context. */
  private resumeAt = 0;
  private line = 1;
  private lastMatchedLine = 0;
  private lineEnd?: string;

  constructor(private readonly needle: Needle) {}

  /** Stops, and returns false, as soon as `onMatch` does. */
  scan(piece: string, isLast: boolean, onMatch: (match: LineMatch) => boolean): boolean {
    const { pattern, longest } = this.needle;
    const text = this.held + piece;
    // A match near the end waits for the next piece, which may hold the rest of it or of its line.
    const end = isLast ? text.length : Math.max(this.resumeAt, text.length - longest - CONTEXT_AFTER - 1);
    let counted = this.resumeAt;
    pattern.lastIndex = this.resumeAt;
    for (let found = pattern.exec(text); found && found.index < end; found = pattern.exec(text)) {
      const lineEnd = this.countLines(text, counted, found.index);
      counted = found.index;
      const stop = text.indexOf(lineEnd, found.index);
      pattern.lastIndex = stop < 0 ? text.length : stop;
      if (this.line === this.lastMatchedLine) continue;
      this.lastMatchedLine = this.line;
      const line = { start: text.lastIndexOf(lineEnd, found.index) + 1, stop: pattern.lastIndex };
      if (!onMatch({ line: this.line, ...excerpt(text, line, found) })) return false;
    }
    if (isLast) return true;
    this.countLines(text, counted, end);
    this.resumeAt = Math.min(end, CONTEXT_BEFORE + 1);
    this.held = text.slice(end - this.resumeAt);
    return true;
  }

  /** Lines end at LF, as for grep, unless the text has only the CRs of old Macs. Returns that character. */
  private countLines(text: string, from: number, to: number): string {
    this.lineEnd ??= text.includes('\n') ? '\n' : /\r./s.test(text) ? '\r' : undefined;
    const lineEnd = this.lineEnd ?? '\n';
    for (let at = text.indexOf(lineEnd, from); at >= 0 && at < to; at = text.indexOf(lineEnd, at + 1)) this.line++;
    return lineEnd;
  }
}

function excerpt(text: string, line: { start: number; stop: number }, found: RegExpExecArray): Omit<LineMatch, 'line'> {
  const matchEnd = found.index + found[0].length;
  const start = Math.max(line.start, found.index - CONTEXT_BEFORE);
  const stop = Math.min(line.stop, matchEnd + CONTEXT_AFTER);
  // A cut may leave half of a surrogate pair.
  const before = (start > line.start ? '…' : '') + text.slice(start, found.index).replace(/^\p{Surrogate}/u, '');
  const after = text.slice(matchEnd, stop).replace(/[\r\p{Surrogate}]$/u, '') + (stop < line.stop ? '…' : '');
  return { text: before + found[0] + after, match: [before.length, before.length + found[0].length] };
}
