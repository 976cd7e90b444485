import { External, isObject, isolated, track } from '@bindloom/binding-core/internal';
import { computed, type ReadonlySignal, Signal, untracked } from '@preact/signals-core';
import { isHtmlName, safeValue } from '../display/safety.js';
import { editorOf } from '../editing/editor-chain.js';
import { findBinding } from '../kernel/element-binding.js';
import type { TargetDefinition } from '../kernel/target.js';
import { awaitsDefinition, whenDefined } from '../page/custom-elements.js';
import { elementChanged, stateOf } from '../page/element-state.js';
import { afterReset, all, folded, listen } from '../page/nodes.js';

/** Calls `notify` for the events through which any element may say that it changed. */
function watchElement(element: Element, notify: () => void): () => void {
  return all(
    listen(element, 'input change', notify),
    whenDefined(element, notify),
    watchIndirectChanges(element as HTMLInputElement, notify),
  );
}

/** A reset changes a field, and a radio unticks its neighbour, with no event on the one that changed. */
function watchIndirectChanges(formControl: HTMLInputElement, notify: () => void): (() => void) | undefined {
  const { form, type } = formControl;
  return all(
    type === 'radio' ? listen(formControl.getRootNode(), 'change', notify) : undefined,
    form ? listen(form, 'reset', (event) => afterReset(event, notify)) : undefined,
  );
}

/** One member of an element, as a signal: what a path such as `#slider.value` reads and writes. */
class ElementMember extends Signal<unknown> {
  readonly #element: Element;
  readonly #name: string;
  readonly #read: () => unknown;
  readonly #changes: ReadonlySignal<unknown>;

  constructor(element: Element, name: string, definition: TargetDefinition | undefined) {
    super();
    this.#element = element;
    this.#name = name;
    this.#read = () => {
      if (definition?.read) return definition.read(element);
      const bound = definition && findBinding(element, folded(name))?.target;
      return bound?.read ? bound.read() : Reflect.get(element, name);
    };
    const events = new External(
      () => 0,
      (notify) => {
        const tell = (): void => isolated(notify);
        return all(watchElement(element, tell), definition?.watch?.(element, tell));
      },
    );
    // Passes on real changes only, or two elements bound to each other would never rest. An object always
    // counts, because it may have changed inside, unless it is frozen.
    this.#changes = computed(
      () => {
        track(events);
        track(stateOf(element).changed);
        const value = this.#read();
        return isObject(value) && !Object.isFrozen(value) ? {} : value;
      },
      // What it last read must not live for as long as the element.
      { unwatched: () => members.get(element)?.delete(name) },
    );
  }

  override get value(): unknown {
    track(this.#changes);
    return untracked(this.#read);
  }

  override set value(value: unknown) {
    const element = this.#element;
    const name = this.#name;
    const bound = findBinding(element, folded(name));
    if (bound) {
      // Two elements that are bound to each other both ways would hand it back and forth.
      if (!isObject(value) && value === untracked(this.#read)) return;
      // It counts as an edit there, so it goes on to that binding's source.
      bound.offer(value);
      editorOf(bound)?.changed();
      editorOf(bound)?.left();
      return;
    }
    const isText =
      typeof Reflect.get(element, name) === 'string' && (value == null || !isHtmlName(folded(name)));
    (element as unknown as Record<string, unknown>)[name] = safeValue(
      element,
      folded(name),
      isText ? String(value ?? '') : value,
      false,
    );
    elementChanged(element, true);
  }
}

const members = /* @__PURE__ */ new WeakMap<Element, Map<string, ElementMember>>();

/** The signal for a member of an element; undefined if it has no such member. */
export function memberOf(
  element: Element,
  name: string,
  definition: TargetDefinition | undefined,
): Signal | undefined {
  if (
    !definition?.read &&
    !(name in element) &&
    !(definition && findBinding(element, folded(name))) &&
    !awaitsDefinition(element)
  ) {
    return undefined;
  }
  const known = members.get(element) ?? new Map<string, ElementMember>();
  members.set(element, known);
  if (!known.has(name)) known.set(name, new ElementMember(element, name, definition));
  return known.get(name);
}
