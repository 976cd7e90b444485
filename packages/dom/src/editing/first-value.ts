import type { FirstValue } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';

import { findScope } from '../kernel/scopes.js';
import { boundBefore } from '../page/element-state.js';
import { hasFocus } from './caret.js';

/**
 * The fields that have been bound before. Their text was written by a binding, so a second mount must not take it for
 * typing.
 */
const everBound = /* @__PURE__ */ new WeakSet<Element>();

/** Whether a person has typed into a field. Until someone has used the page, its text is one that was restored. */
function isBeingTyped(element: Element): boolean {
  const { value, defaultValue, type } = element as HTMLInputElement;
  const isText = 'setSelectionRange' in element && !/^(checkbox|radio|range|file)$/.test(type);
  return (
    isText &&
    hasFocus(element) &&
    value !== (defaultValue ?? element.getAttribute('value') ?? '') &&
    element.ownerDocument.defaultView?.navigator.userActivation?.hasBeenActive !== false
  );
}

/** What a new two-way binding makes of the value that its field holds. */
export function firstValueOf({ anchor, declaration, scope, target }: ElementBinding): FirstValue {
  const { initial, mode } = declaration.plan;
  if (mode === 'OneWayToSource' || boundBefore.has(anchor)) return 'Source';
  if (initial === 'Target' || declaration.repeated) return initial ?? 'Source';
  const isDefault = scope.environment.options.initial === 'Target' && !initial;
  if (isDefault && !findScope(scope, ({ host }) => host)) return 'Target';
  if (!/^(value|text)$/.test(declaration.key) || !target.listen) return 'Source';
  const isFirst = !everBound.has(anchor);
  everBound.add(anchor);
  return isFirst && isBeingTyped(anchor) ? 'typed' : 'Source';
}
