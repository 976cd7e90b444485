import { fire, type Trigger, trigger } from '@bindloom/binding-core/internal';

/** Exists only for elements that something watches, so that writing to the others costs no signal. */
export interface ElementState {
  /** A binding wrote to the element, or its errors changed. */
  readonly changed: Trigger;
  /** Something that its value depends on changed: a range's bounds, a select's options, a radio's value. */
  readonly setting: Trigger;
  /** Shows its errors at each change, before `changed` fires. */
  readonly field?: { show(): void };
}

const stateKey: unique symbol = /* @__PURE__ */ Symbol();
type WithState = Element & { [stateKey]?: Partial<ElementState> };

export function stateOf(element: WithState): ElementState {
  if (!element[stateKey]?.changed)
    element[stateKey] = { ...element[stateKey], changed: trigger(), setting: trigger() };
  return element[stateKey] as ElementState;
}

/**
 * Has `field.show()` called at each change of the element. No signal is made for that, since most fields have no
 * other reader.
 */
export function setField(element: WithState, field: ElementState['field']): void {
  element[stateKey] = { ...element[stateKey], field };
}

/** Tells whoever watches the element that it changed, and whether in a way that its value depends on. */
export function elementChanged(element: WithState, setting = false): void {
  const state = element[stateKey];
  if (!state) return;
  state.field?.show();
  fire(state.changed);
  if (setting) fire(state.setting);
}

/** Elements whose state may be an earlier binding's work, on themselves or on what they are a copy of. */
export const boundBefore = /* @__PURE__ */ new WeakSet<Element>();

let written: Element | undefined;

/** Runs a binding's write to a custom element, which may send events as if a person had changed it. */
export function writeTo(element: Element, write: () => void): void {
  const outer = written;
  written = element;
  try {
    write();
  } finally {
    written = outer;
  }
}

export function isBeingWritten(element: Element): boolean {
  return written === element;
}
