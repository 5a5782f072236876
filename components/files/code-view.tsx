import { EditorState, StateEffect } from '@codemirror/state';
import { EditorView, highlightSpecialChars, lineNumbers } from '@codemirror/view';
import { useEffect, useRef, type ReactNode } from 'react';
import { codeTheme, languageFor } from './code-theme';

/** Read-only highlighted text. CodeMirror is large, so import this lazily. */
export function CodeView({
  text,
  fileName,
  numbered,
}: {
  text: string;
  fileName: string;
  numbered: boolean;
}): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);

  useEffect(() => {
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      extensions: [
        codeTheme,
        numbered ? lineNumbers() : [],
        highlightSpecialChars(),
        EditorView.lineWrapping,
        EditorState.readOnly.of(true),
        EditorView.contentAttributes.of({ 'aria-label': 'File contents', inputmode: 'none', tabindex: '0' }),
      ],
    });
    view.current = editor;
    languageFor(fileName).then(
      (language) => view.current === editor && editor.dispatch({ effects: StateEffect.appendConfig.of(language) }),
      // Without its grammar the text is still readable.
      () => undefined,
    );
    return () => {
      view.current = null;
      editor.destroy();
    };
  }, [fileName, numbered]);

  useEffect(() => {
    const editor = view.current;
    if (!editor) return;
    // A log that has grown is appended to, which keeps the scroll position and the selection.
    const shown = editor.state.doc.toString();
    const wanted = editor.state.toText(text).toString();
    const from = wanted.startsWith(shown) ? shown.length : 0;
    editor.dispatch({ changes: { from, to: shown.length, insert: wanted.slice(from) } });
  }, [text, fileName, numbered]);

  return <div ref={parent} />;
}
