import type { TargetDefinition } from 'bindloom';
import type { Preview } from '../preview/preview.js';
import type { SourceFile } from '../source-file.js';

/** `bind:editor="file"`. The text shows at once, and becomes editable when CodeMirror has loaded. */
export function editorTarget(preview: Preview): TargetDefinition {
  return {
    ownsContent: true,
    create(element, site) {
      let current: SourceFile | undefined;
      let close: (() => void) | undefined;
      function clear(): void {
        close?.();
        current = close = undefined;
        element.replaceChildren();
      }
      async function open(file: SourceFile): Promise<void> {
        current = file;
        element.append(Object.assign(document.createElement('pre'), { textContent: file.text }));
        const { openEditor } = await import('./editor.js');
        if (current !== file) return;
        element.replaceChildren();
        close = openEditor(element, file, preview);
      }
      return {
        write(file) {
          clear();
          open(file as SourceFile).catch((error) =>
            site.warn('source-threw', 'The editor did not load.', error),
          );
        },
        reset: clear,
        dispose: clear,
      };
    },
  };
}
