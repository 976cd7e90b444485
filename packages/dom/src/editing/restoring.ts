// The browser's own doings with controls, when a page is left and when it is shown again.
import { isolated, pollControls } from '@bindloom/binding-core/internal';

import { all, listen, sharedListeners } from '../page/nodes.js';

import { elementEditors } from './field.js';

/** After Back or a reload, a browser puts old values into controls. They may be another record's. */
function showSources(event: Event): void {
  const window = event.currentTarget as Window;
  const [visit] = window.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (!(event as PageTransitionEvent).persisted && visit?.type === 'navigate') return;
  const show = (): void => {
    for (const editor of elementEditors())
      if (editor.binding.anchor.ownerDocument === window.document && !editor.pending) editor.showAgain();
  };
  isolated(show);
  // Some browsers restore controls only after this event.
  window.setTimeout(() => isolated(show));
}

export const hearWindow = /* @__PURE__ */ sharedListeners((window) =>
  all(
    listen(window, 'pageshow', showSources),
    listen(window, 'pagehide', () => isolated(pollControls)),
  ),
);
