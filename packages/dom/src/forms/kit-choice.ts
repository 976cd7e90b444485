// The selects and radio groups of component kits. They compare values strictly, and some forget a value that
// has no option yet. So each is given its own option's value, and given it again when the options change.

import type { Target } from '@bindloom/binding-core';
import { canWrite, isCollection, isolated, track } from '@bindloom/binding-core/internal';
import { PropertyTarget, propertyTarget } from '../display/property.js';
import { survivingReset } from '../editing/one-way.js';
import { afterRendering } from '../editing/validity.js';
import { awaitsDefinition } from '../page/custom-elements.js';
import { stateOf, touch } from '../page/element-state.js';
import { isCustom, watchMutations } from '../page/nodes.js';
import { choiceValue, keepTypedValue } from './choice-value.js';
import { Chosen } from './chosen.js';
import type { ValueKind } from './control.js';

type Valued = Element & { value: unknown; multiple?: boolean; reset?(): void };

function isKitOption(element: Element): boolean {
  return isCustom(element) && /-(option|radio(-button)?|checkbox|switch)$/.test(element.localName);
}

function optionsIn(host: Element): Valued[] {
  return [...host.querySelectorAll('*')].filter(isKitOption) as Valued[];
}

function isKitChoice(element: Element): boolean {
  return /-(select|radio-group|combobox|listbox)$/.test(element.localName) || optionsIn(element).length > 0;
}

const hosts = /* @__PURE__ */ new WeakMap<Element, KitChoice>();

/** `value` on a kit's option, which may turn what it is given into text. */
class KitOption extends PropertyTarget {
  override write(value: unknown): void {
    super.write(value);
    keepTypedValue(this.element, [value]);
    touch(this.element, true);
    for (let host = this.element.parentElement; host; host = host.parentElement)
      hosts.get(host)?.optionsChanged();
  }

  override dispose(): void {
    keepTypedValue(this.element, undefined);
  }
}

/** `value` on a kit's select or radio group. */
class KitChoice extends PropertyTarget<Valued> {
  readonly #chosen = new Chosen(this.element);
  readonly #stop = watchMutations(this.element, { childList: true, subtree: true }, () =>
    this.optionsChanged(),
  );
  /** Set from a change of the options until the kit has had a task in which to follow it. */
  #timer: ReturnType<typeof setTimeout> | undefined;

  start(): void {
    hosts.set(this.element, this);
    this.optionsChanged();
  }

  optionsChanged(): void {
    if (this.#timer !== undefined) return;
    const showAgain = (): void => isolated(() => touch(this.element, true));
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      showAgain();
    });
    queueMicrotask(() => afterRendering([this.element, ...optionsIn(this.element)], showAgain));
  }

  /** Meanwhile a kit may have dropped its value for want of an option. */
  wasTidied(): boolean {
    return this.#timer !== undefined && !String(this.element.value ?? '');
  }

  /** Boxed, so that it is written again when the options change. */
  override readonly prepare = (value: unknown): unknown => {
    track(stateOf(this.element).setting);
    return [
      this.element.multiple && (isCollection(value) || value == null) ? this.#chosen.take(value) : value,
    ];
  };

  override write([value]: [unknown]): void {
    const { element } = this;
    const options = optionsIn(element);
    const own = (wanted: unknown): unknown => {
      const matches = this.#chosen.matcher([wanted]);
      const option = options.find((each) => matches(choiceValue(each)));
      return option ? option.value : wanted;
    };
    const before = element.value;
    const given = element.multiple && Array.isArray(value) ? value.map(own) : own(value);
    super.write(given);
    // An option may have had no text yet when the kit first copied its label.
    if (before === given && options.length) element.value = given;
    // Material's select ignores a value that it has no option for, and would go on showing the last.
    // So it does when the chosen option is removed. A combobox, though, may hold text that is no option.
    const isStale = before !== given || element.localName.endsWith('-select');
    if (before && element.value === before && isStale && !options.some((each) => each.value === given))
      element.reset?.();
    this.watcher?.shown();
  }

  override read(): unknown {
    const { value } = this.element;
    const options = optionsIn(this.element);
    if (Array.isArray(value) && options.length)
      return this.#chosen.with(options.map((option) => [choiceValue(option), value.includes(option.value)]));
    const option = options.find((each) => each.value === value);
    return option ? choiceValue(option) : value;
  }

  override dispose(): void {
    this.#stop();
    clearTimeout(this.#timer);
    hosts.delete(this.element);
  }
}

/** `value` on a custom element, and on any other that has such a property. */
export const otherValues: ValueKind = {
  create(binding) {
    const element = binding.anchor as Valued;
    if (isCustom(element) && !awaitsDefinition(element) && canWrite({ holder: element, key: 'value' })) {
      if (isKitOption(element)) return new KitOption(element, 'value', true);
      if (isKitChoice(element))
        return survivingReset(new KitChoice(element, 'value', true) as Target, binding);
    }
    return survivingReset(propertyTarget(element, 'value', binding, isCustom(element)), binding);
  },
  read: (element) => Reflect.get(element, 'value'),
};
