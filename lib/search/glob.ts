import { pathSegments } from '../files/path';
import { expandBraces } from './braces';

/*
 * Glob libraries compile to regular expressions, on which `*a*a*a*a*b` takes exponential time. Here only the latest
 * star is ever retried, so a match costs at most the pattern's length times the name's.
 */
const STAR = Symbol('star');
type Step = typeof STAR | ((item: string) => boolean);

function matches(steps: Step[], items: string[]): boolean {
  let [step, item, afterStar, retryFrom] = [0, 0, -1, 0];
  while (item < items.length) {
    const current = steps[step];
    if (current === STAR) {
      afterStar = ++step;
      retryFrom = item;
    } else if (current?.(items[item] ?? '')) {
      step++;
      item++;
    } else if (afterStar < 0) return false;
    else {
      step = afterStar;
      item = ++retryFrom;
    }
  }
  while (steps[step] === STAR) step++;
  return step === steps.length;
}

const TOKEN = /\[[!^]?\]?[^\]]*\]|\\.|./gsu;
const codePoint = (character = ''): number => character.codePointAt(0) ?? 0;

function setStep(inside: string): Step {
  const negated = /^[!^]./su.test(inside);
  const ranges = [...inside.slice(Number(negated)).matchAll(/(.)(?:-(.))?/gsu)].map(([, low, high = low]) => ({
    low: codePoint(low),
    high: codePoint(high),
  }));
  return (character) => {
    const code = codePoint(character);
    return ranges.some(({ low, high }) => low <= code && code <= high) !== negated;
  };
}

function toStep(token: string): Step {
  if (token === '*') return STAR;
  if (token === '?') return () => true;
  if (token.startsWith('[') && token.length > 1) return setStep(token.slice(1, -1));
  const literal = token.startsWith('\\') && token.length > 1 ? token.slice(1) : token;
  return (character) => character === literal;
}

function nameTest(pattern: string): (name: string) => boolean {
  const steps = (pattern.match(TOKEN) ?? []).map(toStep);
  return (name) => matches(steps, Array.from(name));
}

function pathTest(pattern: string): (path: string) => boolean {
  if (!pattern.includes('/')) {
    const test = nameTest(pattern);
    return (path) => test(path.slice(path.lastIndexOf('/') + 1));
  }
  const steps = pathSegments(pattern).map((segment): Step => (segment === '**' ? STAR : nameTest(segment)));
  const anchored: Step[] = pattern.startsWith('/') ? steps : [STAR, ...steps];
  return (path) => matches(anchored, pathSegments(path));
}

/** A pattern without a slash is about the name; one with a slash, about the end of the path; a leading slash anchors it. */
export function compileGlob(pattern: string, ignoreCase: boolean): (path: string) => boolean {
  // macOS writes "é" as two characters, and keyboards as one.
  const fold = (text: string): string => (ignoreCase ? text.normalize().toLowerCase() : text.normalize());
  const tests = (expandBraces(fold(pattern)) ?? []).map(pathTest);
  return (path) => {
    const folded = fold(path);
    return tests.some((test) => test(folded));
  };
}

/** For a search box, where a plain word means "has this in its name". */
export const looseGlob = (typed: string): string => (typed === '' || /[*?[{/\\]/.test(typed) ? typed : `*${typed}*`);
