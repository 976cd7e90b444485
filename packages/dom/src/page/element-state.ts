import { fire, type Trigger, trigger } from '@bindloom/binding-core/internal';

/** Exists only for elements that something watches, so that writing to the others costs no signal. */
export interface ElementState {
  /** A binding wrote to the element, or its errors changed. */
  readonly changed: Trigger;
  /** Something that its value depends on changed: a range's bounds, a select's options, a radio's value. */
  readonly setting: Trigger;
  /** Runs at each change, before `changed` fires. */
  sync?: () => void;
}

const stateKey: unique symbol = /* @__PURE__ */ Symbol();
type Holder = Element & { [stateKey]?: ElementState };

export function stateOf(element: Holder): ElementState {
  element[stateKey] ??= { changed: trigger(), setting: trigger() };
  return element[stateKey];
}

/** Tells whoever watches the element that it changed, and whether in a way that its value depends on. */
export function touch(element: Holder, setting = false): void {
  const state = element[stateKey];
  if (!state) return;
  state.sync?.();
  fire(state.changed);
  if (setting) fire(state.setting);
}

/** Elements whose state may be an earlier binding's work, on themselves or on what they are a copy of. */
export const boundBefore = /* @__PURE__ */ new WeakSet<Element>();
