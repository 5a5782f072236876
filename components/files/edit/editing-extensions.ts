import { history, historyKeymap, insertNewlineKeepIndent, standardKeymap } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

export const editingExtensions: Extension = [
  history(),
  // Enter copies the line's own indentation: CodeMirror's default would turn a Makefile's tabs into spaces.
  keymap.of([
    { key: 'Enter', run: insertNewlineKeepIndent, shift: insertNewlineKeepIndent },
    ...standardKeymap,
    ...historyKeymap,
  ]),
  EditorView.clipboardInputFilter.of((text) => text.replace(/\r\n?/g, '\n')),
];
