// When to look at a custom element for an edit. Kits name their events as they please: `ionChange`, `value-changed`.
import { afterRendering } from '../page/kits.js';
import { all, listen } from '../page/nodes.js';

const hearers = /* @__PURE__ */ new WeakMap<Element, Set<(event: Event) => void>>();

/** An element cannot be listened to for all events, but it sends its own through this method. */
function dispatchEvent(this: Element, event: Event): boolean {
  const tell = (): void => {
    for (const hear of [...(hearers.get(this) ?? [])]) hear(event);
  };
  // Before, so that a handler finds the edit in the model. After, since a cancelled change is taken back.
  tell();
  const result = (Object.getPrototypeOf(this) as Element).dispatchEvent.call(this, event);
  tell();
  return result;
}

/** Calls back around each event that an element sends, and after a person's click or key on it, which may send none. */
export function hearActivity(element: Element, hear: (event: Event) => void): () => void {
  const known = hearers.get(element) ?? new Set();
  hearers.set(element, known.add(hear));
  if (!Object.hasOwn(element, 'dispatchEvent'))
    Object.defineProperty(element, 'dispatchEvent', {
      value: dispatchEvent,
      configurable: true,
      writable: true,
    });
  const later = (event: Event): void => {
    setTimeout(() => afterRendering([element], () => known.has(hear) && hear(event)));
  };
  return all(listen(element, 'click keyup', later, true), () => {
    known.delete(hear);
    if (!known.size && element.dispatchEvent === dispatchEvent)
      Reflect.deleteProperty(element, 'dispatchEvent');
  });
}
