import { messageOf } from '../api/errors';
import { formatCount } from '../format';
import { countLineFeeds } from './lines';

export const MAX_JSON_VIEW_BYTES = 5_000_000;
// Indenting multiplies a text's length by its depth.
const LONGEST_RESULT = 30_000_000;

export type FormattedJson = { text: string; problem?: undefined } | { problem: string; text?: undefined };

export const looksLikeJson = (name: string, start: string): boolean =>
  /\.(\w*json|har|webmanifest|tfstate|ipynb)$/i.test(name) || (!/.\./.test(name) && /^\s*(\[\s*)?\{\s*"/.test(start));

function parseProblem(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    const position = /at position (\d+)/.exec(messageOf(error))?.[1];
    if (position === undefined) return messageOf(error);
    const line = countLineFeeds(text.slice(0, Number(position))) + 1;
    return `${messageOf(error).replace(/( in JSON)? at position.*/, '')} on line ${formatCount(line)}`;
  }
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

/** Changes white space only. Parsing and writing anew would round large numbers, reorder keys and drop repeated ones. */
function indent(json: string): string | undefined {
  const token = /\{\s*\}|\[\s*\]|[{}[\],:"]|[^\s{}[\],:"]+/g;
  let [result, depth] = ['', 0];
  const newLine = (): string => `\n${'  '.repeat(depth)}`;
  for (let match = token.exec(json); match; match = token.exec(json)) {
    const [text] = match;
    if (text === '"') result += json.slice(match.index, (token.lastIndex = endOfString(json, match.index)));
    else if (text === '{' || text === '[') {
      depth++;
      result += text + newLine();
    } else if (text === '}' || text === ']') {
      depth--;
      result += newLine() + text;
    } else result += text === ',' ? `,${newLine()}` : text === ':' ? ': ' : text.replace(/\s+/, '');
    if (result.length > LONGEST_RESULT) return undefined;
  }
  return result;
}

/** One JSON value, or one on each line, as in a container's log. */
export function formatJson(text: string): FormattedJson {
  const problem = parseProblem(text);
  const values = problem === undefined ? [text] : text.split('\n').filter((line) => line.trim() !== '');
  if (problem !== undefined && (values.length < 2 || values.some((line) => parseProblem(line) !== undefined)))
    return { problem: `This is not valid JSON: ${problem}.` };
  const formatted = values.map(indent);
  return formatted.includes(undefined)
    ? { problem: 'This JSON is nested too deeply to format.' }
    : { text: formatted.join('\n') };
}
