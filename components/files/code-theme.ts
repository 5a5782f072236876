import { HighlightStyle, LanguageDescription, syntaxHighlighting } from '@codemirror/language';
import { languages } from '@codemirror/language-data';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colour = (name: string): string => `var(--color-${name})`;

export const codeTheme: Extension = [
  EditorView.theme({
    '&': { fontSize: '12.5px', maxHeight: 'max(20rem, 100dvh - 21rem)' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--font-mono)', lineHeight: '20px' },
    '.cm-content': { padding: '8px 0', caretColor: colour('ink') },
    '.cm-content:focus-visible': { outline: `2px solid ${colour('accent')}`, outlineOffset: '-2px' },
    '.cm-line': { padding: '0 12px' },
    '.cm-gutters': { background: colour('canvas'), color: colour('muted'), border: 'none' },
    '.cm-lineNumbers .cm-gutterElement': { minWidth: '40px', padding: '0 6px 0 12px' },
    '.cm-marked': { background: colour('warn-soft'), boxShadow: `inset 2px 0 ${colour('warn')}` },
    '.cm-specialChar': { color: colour('danger') },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.comment, tags.meta], color: colour('muted') },
      { tag: [tags.keyword, tags.operatorKeyword], color: colour('danger') },
      { tag: [tags.string, tags.quote, tags.regexp, tags.inserted], color: colour('ok') },
      { tag: [tags.number, tags.bool, tags.null, tags.atom], color: colour('warn') },
      {
        tag: [
          tags.propertyName,
          tags.attributeName,
          tags.tagName,
          tags.typeName,
          tags.link,
          tags.definition(tags.variableName),
        ],
        color: colour('accent'),
      },
      { tag: [tags.heading, tags.strong], fontWeight: '600' },
    ]),
  ),
];

// Common in volumes, and unknown to CodeMirror's own list.
const MORE_NAMES: [RegExp, string][] = [
  [/^\.env(\.|$)|\.(env|conf|cnf)$/, 'Properties files'],
  [/\.(jsonl|ndjson)$/, 'JSON'],
];

/** Loads the one grammar that the name calls for. */
export async function languageFor(fileName: string): Promise<Extension> {
  const fallback = MORE_NAMES.find(([pattern]) => pattern.test(fileName))?.[1];
  const language =
    LanguageDescription.matchFilename(languages, fileName) ?? languages.find(({ name }) => name === fallback);
  return language ? language.load() : [];
}
