import { SEARCH_LIMITS } from './model';

/** The first `{a,b}` to close, as the positions of its braces and commas. */
function firstGroup(pattern: string): number[] | undefined {
  const open: number[][] = [];
  for (let at = 0; at < pattern.length; at++) {
    const character = pattern[at];
    if (character === '\\') at++;
    else if (character === '{') open.push([at]);
    else if (character === ',') open.at(-1)?.push(at);
    else if (character === '}') {
      const marks = open.pop() ?? [];
      if (marks.length > 1) return [...marks, at];
    }
  }
  return undefined;
}

/** `*.{js,ts}` gives `*.js` and `*.ts`. Null if that makes too many. */
export function expandBraces(pattern: string): string[] | null {
  const patterns = [pattern];
  for (let index = 0; index < patterns.length;) {
    const current = patterns[index] ?? '';
    const [start, ...ends] = firstGroup(current) ?? [];
    if (start === undefined) {
      index++;
      continue;
    }
    const [before, after] = [current.slice(0, start), current.slice((ends.at(-1) ?? 0) + 1)];
    const choices = ends.map((end, nth) => before + current.slice((ends[nth - 1] ?? start) + 1, end) + after);
    patterns.splice(index, 1, ...choices);
    if (patterns.length > SEARCH_LIMITS.alternatives) return null;
  }
  return patterns;
}
