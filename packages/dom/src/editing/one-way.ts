import type { Target } from '@bindloom/binding-core';
import type { ElementBinding } from '../kernel/element-binding.js';
import { isKitField } from '../page/kits.js';
import { afterReset, all, listen, sharedListeners, treeOf } from '../page/nodes.js';
import { formOf } from './form-owner.js';

/** The one-way bindings of fields, by where their reset is heard: at their form, or in their tree until they have one. */
const bindingsAt = /* @__PURE__ */ new WeakMap<EventTarget, Set<ElementBinding>>();

const listenForResets = /* @__PURE__ */ sharedListeners((place) => {
  const bindings = new Set<ElementBinding>();
  const showAgain = (form: EventTarget | null): void => {
    for (const binding of [...bindings]) if (formOf(binding.anchor) === form) binding.updateTarget();
  };
  bindingsAt.set(place, bindings);
  return listen(
    place,
    'reset',
    (event) => {
      const { target } = event;
      afterReset(event, () => showAgain(target));
    },
    true,
  );
});

/** A form's reset empties a one-way field too. Its source has not changed, so it is shown again. */
export function restoredAfterReset(target: Target, binding: ElementBinding): Target {
  const { anchor, declaration } = binding;
  const { mode } = declaration.plan;
  const isOneWay = mode === 'OneWay' || mode === 'OneTime' || (mode === 'Default' && !target.twoWay);
  if (!isOneWay || !('form' in anchor || isKitField(anchor))) return target;
  const place = formOf(anchor) ?? treeOf(anchor);
  const stop = listenForResets(place);
  const bindings = bindingsAt.get(place)?.add(binding);
  return Object.assign(target, {
    dispose: all(stop, () => bindings?.delete(binding), target.dispose?.bind(target, binding)),
  });
}
