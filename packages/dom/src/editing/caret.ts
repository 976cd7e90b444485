import { kitAround } from '../page/kits.js';
import { activeElementAround, isCustom } from '../page/nodes.js';

/** A kit's field has it when its own input does. */
export function hasFocus(element: Element): boolean {
  const focused = activeElementAround(element);
  return focused === element || (!!focused && isCustom(element) && kitAround(focused) === element);
}

/**
 * Where a caret belongs once `before` is rewritten as `after`. It stays as far from the end as it was, which
 * is right when the source changed case or added a separator, unless the text in front of it is untouched.
 */
export function caretAfter(at: number, before: string, after: string): number {
  return at < before.length && after.startsWith(before.slice(0, at))
    ? at
    : Math.max(0, at + after.length - before.length);
}
