import { hasFocus } from '../editing/caret.js';
import { listen } from '../page/nodes.js';
import { viewStateTarget } from './state-target.js';

/** `bind:focused`: whether the element has the focus. */
export const focused = /* @__PURE__ */ viewStateTarget<HTMLElement>({
  name: 'focused',
  type: 'boolean',
  twoWay: true,
  get: hasFocus,
  set: (element, focus) => (focus ? element.focus() : element.blur()),
  isEarly: (element) => !hasFocus(element),
  watch: (element, notify) => listen(element, 'focus blur', notify),
});
