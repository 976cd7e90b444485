// Saves edits when the page is left, and undoes the browser's restoring of fields when it is shown again.
import { allEditors, isolated, pollFields } from '@bindloom/binding-core/internal';

import { all, listen, sharedListeners } from '../page/nodes.js';

/** After Back or a reload, a browser puts old values into fields. They may be another record's. */
function showSources(event: Event): void {
  const window = event.currentTarget as Window;
  const [visit] = window.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (!(event as PageTransitionEvent).persisted && visit?.type === 'navigate') return;
  const show = (): void => {
    for (const editor of allEditors())
      if ((editor.binding.anchor as Partial<Node>).ownerDocument === window.document) editor.showAgain();
  };
  isolated(show);
  // Some browsers restore fields only after this event.
  window.setTimeout(() => isolated(show));
}

export const listenForPageRestore = /* @__PURE__ */ sharedListeners((window) =>
  all(
    listen(window, 'pageshow', showSources),
    listen(window, 'pagehide', () => isolated(pollFields)),
  ),
);
