import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { html, htmlLanguage } from '@codemirror/lang-html';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { effect, untracked } from 'bindloom';
import type { Preview } from '../preview/preview.js';
import type { SourceFile } from '../source-file.js';
import { completeBindings } from './completion.js';
import { bindingHighlights, hangingLines, highlights } from './highlights.js';

function forView(preview: Preview): Extension {
  return [
    html(),
    htmlLanguage.data.of({ autocomplete: completeBindings(() => preview.names) }),
    bindingHighlights,
    EditorView.updateListener.of(({ transactions, state }) => {
      if (transactions.some((transaction) => transaction.isUserEvent('select'))) {
        preview.inspectAt(state.doc.toString(), state.selection.main.head);
      }
    }),
  ];
}

/** Shows a file in CodeMirror, with its problems, until the returned function is called. */
export function openEditor(parent: Element, file: SourceFile, preview: Preview): () => void {
  const editor = new EditorView({
    parent,
    doc: file.text,
    extensions: [
      lintGutter(),
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ icons: false }),
      // Tab is left to the browser, so it always leaves the editor.
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      highlights,
      hangingLines,
      EditorView.contentAttributes.of({ 'aria-label': file.name, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) file.text = state.doc.toString();
      }),
      file.role === 'view' ? forView(preview) : javascript(),
    ],
  });
  // A place is of the text that last ran, which may have been longer.
  const clamp = (position: number): number => Math.min(position, editor.state.doc.length);

  const stops = [
    effect(() => {
      const { text } = file;
      const { doc } = editor.state;
      if (text !== doc.toString())
        untracked(() => editor.dispatch({ changes: { from: 0, to: doc.length, insert: text } }));
    }),
    effect(() => {
      const diagnostics = preview.problems.flatMap(({ place, severity, message }) =>
        place?.file === file.role ? { from: clamp(place.from), to: clamp(place.to), severity, message } : [],
      );
      untracked(() => editor.dispatch(setDiagnostics(editor.state, diagnostics)));
    }),
    effect(() => {
      if (!file.revealed) return;
      const selection = { anchor: clamp(file.revealed.from), head: clamp(file.revealed.to) };
      untracked(() => {
        editor.focus();
        editor.dispatch({ selection, effects: EditorView.scrollIntoView(selection.anchor, { yMargin: 48 }) });
      });
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    editor.destroy();
  };
}
