import { hasFocus } from '../editing/caret.js';
import { hasSameSource } from '../fields/same-source.js';
import { findBinding } from '../kernel/element-binding.js';
import { isElement, listen } from '../page/nodes.js';
import { viewStateTarget } from './state-target.js';

/**
 * Whether the focus is going to an element that is bound to the same flag, as when a card moves to another list and
 * its new row is made first. Writing false for the old row would blur the new one.
 */
function staysWithSource({ type, currentTarget, relatedTarget }: FocusEvent): boolean {
  const binding = findBinding(currentTarget as Element, 'focused');
  const next = relatedTarget as Node | null;
  return type === 'blur' && !!binding && isElement(next) && hasSameSource(next, binding);
}

/** `bind:focused`: whether the element has the focus. */
export const focused = /* @__PURE__ */ viewStateTarget<HTMLElement>({
  name: 'focused',
  type: 'boolean',
  twoWay: true,
  get: hasFocus,
  set: (element, focus) => (focus ? element.focus() : element.blur()),
  isEarly: (element) => !hasFocus(element),
  watch: (element, notify) =>
    listen(element, 'focus blur', (event) => staysWithSource(event as FocusEvent) || notify()),
});
