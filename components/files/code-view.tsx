import { Compartment, EditorState, StateEffect, type Extension } from '@codemirror/state';
import { Decoration, EditorView, highlightSpecialChars, lineNumbers } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { codeTheme, languageFor } from './code-theme';
import { stickToEnd } from './text/stick-to-end';

interface CodeViewProps {
  /** With `\n` for every line end. While it is being edited, only its first value counts. */
  text: string;
  fileName: string;
  /** Without it, lines have no numbers. */
  firstLine?: number;
  markedLine?: number;
  /** Keeps the end in view, unless the user has scrolled away from it. */
  sticksToEnd?: boolean;
  editing?: { extensions: Extension; isLocked: boolean; onChange: (text: string) => void };
}

const lock = new Compartment();
const mark = new Compartment();
const MARKED = Decoration.line({ class: 'cm-marked', attributes: { 'aria-current': 'location' } });

/** Highlighted text. CodeMirror is large, so import whatever uses this lazily. */
export function CodeView({ text, fileName, firstLine, markedLine, sticksToEnd, editing }: CodeViewProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const isEditor = editing !== undefined;
  const isLocked = editing?.isLocked ?? true;
  const report = useEffectEvent((changed: EditorState) => editing?.onChange(changed.doc.toString()));

  const create = useEffectEvent(
    () =>
      new EditorView({
        parent: parent.current ?? undefined,
        doc: isEditor ? text : '',
        extensions: [
          codeTheme,
          // A carriage return inside a line is then a character like any other, and is saved as it was.
          EditorState.lineSeparator.of('\n'),
          firstLine === undefined ? [] : lineNumbers({ formatNumber: (line) => String(line + firstLine - 1) }),
          highlightSpecialChars(),
          EditorView.lineWrapping,
          lock.of(EditorState.readOnly.of(isLocked)),
          mark.of([]),
          sticksToEnd ? stickToEnd : [],
          editing?.extensions ?? EditorView.contentAttributes.of({ inputmode: 'none' }),
          EditorView.updateListener.of(({ docChanged, state }) => docChanged && report(state)),
          EditorView.contentAttributes.of({ 'aria-label': isEditor ? 'Editor' : 'File contents', tabindex: '0' }),
        ],
      }),
  );

  useEffect(() => {
    const editor = (view.current = create());
    if (isEditor) editor.focus();
    languageFor(fileName).then(
      (language) => view.current === editor && editor.dispatch({ effects: StateEffect.appendConfig.of(language) }),
      // Without its grammar the text is still readable.
      () => undefined,
    );
    return () => {
      view.current = null;
      editor.destroy();
    };
  }, [fileName, firstLine, isEditor]);

  useEffect(() => view.current?.dispatch({ effects: lock.reconfigure(EditorState.readOnly.of(isLocked)) }), [isLocked]);

  useEffect(() => {
    const editor = view.current;
    if (!editor || isEditor) return;
    // A log that has grown is appended to, which keeps the scroll position and the selection.
    const shown = editor.state.doc.toString();
    const from = text.startsWith(shown) ? shown.length : 0;
    editor.dispatch({ changes: { from, to: shown.length, insert: text.slice(from) } });
  }, [text, fileName, firstLine, isEditor]);

  useEffect(() => {
    const editor = view.current;
    const number = (markedLine ?? NaN) - (firstLine ?? NaN) + 1;
    if (!editor || !(number >= 1 && number <= editor.state.doc.lines)) return;
    const { from } = editor.state.doc.line(number);
    const marking = EditorView.decorations.of(({ state }) =>
      Decoration.set(from <= state.doc.length ? MARKED.range(from) : []),
    );
    editor.dispatch({ effects: [mark.reconfigure(marking), EditorView.scrollIntoView(from, { y: 'center' })] });
    return () => view.current?.dispatch({ effects: mark.reconfigure([]) });
  }, [markedLine, firstLine, fileName]);

  return <div ref={parent} />;
}
