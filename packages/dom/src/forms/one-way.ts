import type { Target } from '@bindloom/binding-core';
import { formOf, isKitControl } from '../editing/owner.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { TargetSite } from '../kernel/target.js';
import { afterReset, all, listen } from '../page/nodes.js';

/** A form's reset empties a one-way control too. Its source has not changed, so it is shown again. */
export function survivingReset(target: Target, site: TargetSite): Target {
  const binding = site as ElementBinding;
  const { mode } = binding.declaration.plan;
  const isOneWay = mode === 'OneWay' || (mode === 'Default' && !target.twoWay);
  const form =
    isOneWay && ('form' in binding.anchor || isKitControl(binding.anchor)) && formOf(binding.anchor);
  if (!form) return target;
  const stop = listen(form, 'reset', (event) => afterReset(event, () => binding.updateTarget()));
  return Object.assign(target, { dispose: all(stop, target.dispose?.bind(target, site)) });
}
