import { isCustom } from './nodes.js';

/** Those waiting for each tag. A set, not a `then` each, so that one who stops waiting is released. */
const waiting = /* @__PURE__ */ new Map<string, Set<() => void>>();

/** Whether an element's class is still to come. One that can be upgraded now, is. */
export function awaitsDefinition(element: Element): boolean {
  if (!isCustom(element)) return false;
  const registry = element.ownerDocument.defaultView?.customElements ?? customElements;
  if (!registry.get(element.localName)) return true;
  registry.upgrade(element);
  return false;
}

/** Calls back once the element is defined and upgraded, unless it already is. Gives the way to cancel. */
export function whenDefined(element: Element, defined: () => void): (() => void) | undefined {
  if (!awaitsDefinition(element)) return undefined;
  const callbacks = waitFor(element.localName);
  const callback = (): void => {
    if (!awaitsDefinition(element)) defined();
  };
  callbacks.add(callback);
  return () => callbacks.delete(callback);
}

function waitFor(tag: string): Set<() => void> {
  const known = waiting.get(tag);
  if (known) return known;
  const callbacks = new Set<() => void>();
  waiting.set(tag, callbacks);
  customElements.whenDefined(tag).then(() => {
    waiting.delete(tag);
    for (const callback of callbacks) callback();
  });
  return callbacks;
}
