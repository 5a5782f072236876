/** One word for a POSIX shell. */
export const shellWord = (text: string): string =>
  /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;

/** `--mount` reads its value as one line of CSV. */
export const mountField = (field: string): string =>
  /[",\r\n]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field;

// YAML takes these for line breaks or refuses them, and JSON does not escape them.
const UNSAFE_IN_YAML = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** A string that neither YAML reads as a number or boolean, nor Compose as a variable. */
export function composeString(text: string): string {
  const isPlain = /^[a-z/][\w./-]*$/i.test(text) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(text);
  if (isPlain) return text;
  return JSON.stringify(text.split('$').join('$$')).replace(
    UNSAFE_IN_YAML,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** A YAML key with these lines below it, or nothing if there are none. */
export const block = (key: string, lines: string[]): string[] =>
  lines.length > 0 ? [`${composeString(key)}:`, ...indent(lines)] : [];
