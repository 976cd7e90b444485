import type { Target } from '@bindloom/binding-core';
import type { TargetDefinition } from '../kernel/target.js';
import { toHtml } from './safety.js';
import { contentRestorer } from './text.js';

function htmlTarget(element: Element): Target<string | null> {
  const restore = contentRestorer(element);
  let shown: string | undefined;
  return {
    prepare: (value) => (value == null ? null : toHtml(element, value)),
    write(markup) {
      if (markup === null) element.replaceChildren();
      else if (String(markup) !== shown) element.innerHTML = markup;
      shown = markup?.toString();
    },
    reset() {
      shown = undefined;
      restore();
    },
  };
}

/** `bind:html`: markup from `trustedHtml` or a Trusted Types policy. It is never scanned for bindings. */
export const html: TargetDefinition = {
  // It replaces the element's children, so those are not bound.
  ownsContent: true,
  create: htmlTarget,
};
