import type { Target } from '@bindloom/binding-core';
import { survivingReset } from '../forms/one-way.js';
import { TickBox } from '../forms/tick-box.js';
import type { TargetDefinition } from '../target.js';
import { propertyTarget } from './property.js';

class Checked extends TickBox<boolean> implements Target<boolean> {
  readonly type = 'boolean';

  protected show(checked: boolean): void {
    this.tick(checked);
  }

  read(): boolean {
    return this.element.checked;
  }
}

/** `bind:checked`: the tick of a checkbox, a radio or a custom element. */
export const checked: TargetDefinition = {
  order: 2,
  create: (element, site) =>
    element.localName === 'input'
      ? survivingReset(new Checked(element as HTMLInputElement), site)
      : propertyTarget(element, 'checked', site, true),
};
