import type { Target } from '@bindloom/binding-core';
import { isObject } from '@bindloom/binding-core/internal';
import { elementChanged } from '../page/element-state.js';
import { setAttribute } from '../page/nodes.js';
import type { ValueKind } from './field-target.js';

type Choice = Element & { value: string };

/** The DOM keeps only text, so the true values of options, radios and checkboxes are kept here. */
const typedValues = /* @__PURE__ */ new WeakMap<Element, unknown>();

export function choiceValue(element: Element): unknown {
  return typedValues.has(element) ? typedValues.get(element) : (element as Choice).value;
}

/** A choice written as `true` or `false` is a boolean, unless its source is known to be something else. */
export function impliedBy(value: unknown): 'boolean' | undefined {
  return value === 'true' || value === 'false' ? 'boolean' : undefined;
}

/** Notes the true value of a choice, in a box, or forgets it. */
export function keepTypedValue(element: Element, boxed: readonly [unknown] | undefined): void {
  if (boxed) typedValues.set(element, boxed[0]);
  else typedValues.delete(element);
}

function setChoiceValue(element: Element, value: unknown): void {
  typedValues.set(element, value);
  // An object has no text of its own, and an empty one would count as no choice in a required select.
  setAttribute(element, 'value', isObject(value) ? null : String(value ?? ''));
}

/** `value` on an option, a radio or a checkbox: what choosing it means. */
export function choiceTarget(element: Element): Target {
  const original = element.getAttribute('value');
  const announce = (): void =>
    elementChanged(element.localName === 'option' ? (element.closest('select') ?? element) : element, true);
  return {
    write(value) {
      setChoiceValue(element, value);
      announce();
    },
    reset() {
      typedValues.delete(element);
      setAttribute(element, 'value', original);
      announce();
    },
    // An option may stay on the page, and must not keep its item alive.
    dispose: () => void typedValues.delete(element),
  };
}

export const choices: ValueKind = { create: ({ anchor }) => choiceTarget(anchor), read: choiceValue };
