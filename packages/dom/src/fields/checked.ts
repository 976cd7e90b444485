import { DoNothing } from '@bindloom/binding-core';
import { type EditableTarget, track } from '@bindloom/binding-core/internal';
import { propertyTarget } from '../display/property.js';
import { restoredAfterReset } from '../editing/one-way.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { TargetDefinition } from '../kernel/target.js';
import { stateOf } from '../page/element-state.js';
import { Checkable, isRadio } from './checkable.js';
import { isSameSourceChecked } from './same-source.js';

/** A radio's value is put in an array, so that the binding writes it even if it has not changed. */
type CheckedState = boolean | readonly [boolean];

class Checked extends Checkable<CheckedState> implements EditableTarget<CheckedState> {
  readonly type = 'boolean';

  constructor(private readonly binding: ElementBinding) {
    super(binding.anchor as HTMLInputElement);
  }

  prepare(checked: unknown): CheckedState {
    if (!isRadio(this.element)) return checked as boolean;
    // While rows are renamed one by one, two radios share a name for a moment, and one loses its tick.
    track(stateOf(this.element).setting);
    return [checked as boolean];
  }

  protected show(tick: CheckedState): void {
    this.setChecked(typeof tick === 'boolean' ? tick : tick[0]);
  }

  read(): unknown {
    return this.element.checked || (isSameSourceChecked(this.binding) && DoNothing);
  }
}

/** `bind:checked`: the tick of a checkbox, a radio or a custom element. */
export const checked: TargetDefinition = {
  order: 2,
  create: (element, binding: ElementBinding) =>
    element.localName === 'input' || (isRadio(element) && 'checked' in element)
      ? restoredAfterReset(new Checked(binding), binding)
      : restoredAfterReset(propertyTarget(element, 'checked', binding, true), binding),
  read: (element) => Reflect.get(element, 'checked'),
};
