/** A carriage return by itself ends a line only in a text without line feeds; elsewhere it is a progress bar's. */
export const lineEndPattern = (text: string): RegExp => (text.includes('\n') ? /\r?\n/g : /\r/g);

export const withLineFeeds = (text: string): string => text.replace(lineEndPattern(text), '\n');

export const countLineFeeds = (text: string): number => text.split('\n').length - 1;
