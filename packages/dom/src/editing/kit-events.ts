// When to look at a custom element for an edit. Kits name their events as they please: `ionChange`, `value-changed`.
import { afterRendering } from '../page/kits.js';
import { all, listen } from '../page/nodes.js';

const listeners = /* @__PURE__ */ new WeakMap<Element, Set<(event: Event) => void>>();

/** An element cannot be listened to for all events, but it sends its own through this method. */
function dispatchEvent(this: Element, event: Event): boolean {
  const tell = (): void => {
    for (const listener of [...(listeners.get(this) ?? [])]) listener(event);
  };
  // Before, so that a handler finds the edit in the model. After, since a cancelled change is taken back.
  tell();
  const result = (Object.getPrototypeOf(this) as Element).dispatchEvent.call(this, event);
  tell();
  return result;
}

/** Calls back around each event that an element sends, and after a person's click or key on it, which may send none. */
export function onActivity(element: Element, listener: (event: Event) => void): () => void {
  const known = listeners.get(element) ?? new Set();
  listeners.set(element, known.add(listener));
  if (!Object.hasOwn(element, 'dispatchEvent'))
    Object.defineProperty(element, 'dispatchEvent', {
      value: dispatchEvent,
      configurable: true,
      writable: true,
    });
  const later = (event: Event): void => {
    setTimeout(() => afterRendering([element], () => known.has(listener) && listener(event)));
  };
  return all(listen(element, 'click keyup', later, true), () => {
    known.delete(listener);
    if (!known.size && element.dispatchEvent === dispatchEvent)
      Reflect.deleteProperty(element, 'dispatchEvent');
  });
}
