import { syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';

/** Classes only. The colours are in styles/editor.css, for light and dark. */
export const highlights = syntaxHighlighting(
  tagHighlighter([
    { tag: [tags.keyword, tags.tagName], class: 'code-keyword' },
    { tag: [tags.string, tags.attributeValue, tags.regexp], class: 'code-string' },
    { tag: [tags.number, tags.bool, tags.null, tags.className], class: 'code-constant' },
    { tag: [tags.comment, tags.angleBracket, tags.attributeName], class: 'code-quiet' },
  ]),
);

function decorating(matcher: MatchDecorator): Extension {
  return ViewPlugin.define(
    (editor) => ({
      marks: matcher.createDeco(editor),
      update({ docChanged, viewportChanged }: ViewUpdate) {
        if (docChanged || viewportChanged) this.marks = matcher.createDeco(editor);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}

/** Makes `bind:` attributes stand out from the markup around them. */
export const bindingHighlights = decorating(
  new MatchDecorator({ regexp: /\bbind:[^\s=>]+/g, decoration: Decoration.mark({ class: 'code-binding' }) }),
);

/** Wraps long lines, and indents the rest of each further than its start. */
export const hangingLines: Extension = [
  EditorView.lineWrapping,
  decorating(
    new MatchDecorator({
      regexp: /^ *[^ ]/g,
      decorate(add, from, to) {
        add(
          from,
          from,
          Decoration.line({ attributes: { style: `--hang: ${Math.min(to - from + 1, 14)}ch` } }),
        );
      },
    }),
  ),
];
