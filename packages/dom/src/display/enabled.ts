import type { Target } from '@bindloom/binding-core';
import type { TargetDefinition } from '../kernel/target.js';
import { whenDefined } from '../page/custom-elements.js';
import { elementChanged } from '../page/element-state.js';
import { afterRendering, isFormAssociated } from '../page/kits.js';
import { activeElementAround, isCustom, isForm, setAttribute } from '../page/nodes.js';

const disablersByElement = /* @__PURE__ */ new WeakMap<Element, Set<Disabler>>();

/** On a form, `disabled` could only be a field of that name. */
function canBeDisabled(element: Element): element is Element & { disabled: unknown } {
  return 'disabled' in element && !isForm(element);
}

/** The element that had the focus when it was disabled, until the person does something else. */
let lostFocus: WeakRef<Element> | undefined;

function forgetFocus(): void {
  lostFocus = undefined;
}

function noteFocus(element: Element): void {
  lostFocus = new WeakRef(element);
  for (const type of ['pointerdown', 'focusin'])
    element.ownerDocument.addEventListener(type, forgetFocus, { capture: true, once: true });
}

/** Whether disabling `element` disables `other`. */
function governs(element: Element, other: Element | null | undefined): other is HTMLElement {
  return element === other || (element.localName === 'fieldset' && element.contains(other ?? null));
}

function giveFocusBack(element: HTMLElement): void {
  const focus = (): unknown => element === lostFocus?.deref() && element.focus({ preventScroll: true });
  if (isCustom(element)) afterRendering([element], focus);
  else focus();
}

/**
 * One reason for an element to be disabled: `enabled`, `disabled` or a command. The element is enabled only while
 * none of them is set.
 */
export class Disabler {
  readonly #element: Element;
  readonly #all: Set<Disabler>;
  readonly #stopWaiting: (() => void) | undefined;
  #off = false;

  constructor(element: Element) {
    this.#element = element;
    this.#all = disablersByElement.get(element) ?? new Set();
    disablersByElement.set(element, this.#all.add(this));
    this.#stopWaiting = whenDefined(element, () => {
      element.removeAttribute('aria-disabled');
      this.set(this.#off);
    });
  }

  set(off: boolean): void {
    this.#off = off;
    const element = this.#element;
    const disabled = [...this.#all].some((other) => other.#off);
    const focused = disabled ? activeElementAround(element) : null;
    if (governs(element, focused) && !isDisabled(element)) noteFocus(focused);
    if (canBeDisabled(element) && element.disabled !== disabled) element.disabled = disabled;
    // A form knows such an element as disabled only by its attribute.
    if (isFormAssociated(element)) element.toggleAttribute('disabled', disabled);
    else if (!canBeDisabled(element)) setAttribute(element, 'aria-disabled', disabled ? 'true' : null);
    const lost = lostFocus?.deref();
    if (!disabled && governs(element, lost)) giveFocusBack(lost);
    elementChanged(element);
  }

  dispose(): void {
    this.#all.delete(this);
    this.#stopWaiting?.();
  }
}

export function isDisabled(element: Element): boolean {
  if (canBeDisabled(element)) return !!element.disabled;
  return isFormAssociated(element)
    ? element.hasAttribute('disabled')
    : element.getAttribute('aria-disabled') === 'true';
}

function disablingTarget(element: Element, offWhen: boolean, offWithoutValue: boolean): Target<boolean> {
  const disabler = new Disabler(element);
  return {
    type: 'boolean',
    write: (value) => disabler.set(value === offWhen),
    reset: () => disabler.set(offWithoutValue),
    dispose: () => disabler.dispose(),
  };
}

/** `bind:enabled`: the opposite of `disabled`; `aria-disabled` on an element that has no such property. */
export const enabled: TargetDefinition = {
  create: (element) => disablingTarget(element, false, true),
  read: (element) => !isDisabled(element),
};

/** `bind:disabled`, combined with `enabled` and with a command's `canExecute`. */
export const disabled: TargetDefinition = {
  order: -1,
  create: (element) => disablingTarget(element, true, isDisabled(element)),
  read: isDisabled,
};
