import { DoNothing, type Target } from '@bindloom/binding-core';
import type { ElementBinding } from '../element-binding.js';
import { lostToFellow } from '../forms/fellows.js';
import { survivingReset } from '../forms/one-way.js';
import { TickBox } from '../forms/tick-box.js';
import type { TargetDefinition } from '../target.js';
import { propertyTarget } from './property.js';

class Checked extends TickBox<boolean> implements Target<boolean> {
  readonly type = 'boolean';

  constructor(private readonly binding: ElementBinding) {
    super(binding.anchor as HTMLInputElement);
  }

  protected show(checked: boolean): void {
    this.tick(checked);
  }

  read(): unknown {
    return this.element.checked || (lostToFellow(this.binding) && DoNothing);
  }
}

/** `bind:checked`: the tick of a checkbox, a radio or a custom element. */
export const checked: TargetDefinition = {
  order: 2,
  create: (element, site) =>
    element.localName === 'input'
      ? survivingReset(new Checked(site as ElementBinding), site)
      : propertyTarget(element, 'checked', site, true),
  read: (element) => Reflect.get(element, 'checked'),
};
