import { isCustom, windowOf } from './nodes.js';

/** Those waiting for each tag's definition. A set, not a `then` each, so that one who stops waiting is released. */
const waiting = /* @__PURE__ */ new WeakMap<CustomElementRegistry, Map<string, Set<() => void>>>();

/** Whether an element's class is still to come. One that can be upgraded now, is. */
export function awaitsDefinition(element: Element): boolean {
  if (!isCustom(element)) return false;
  const registry = windowOf(element).customElements;
  if (!registry.get(element.localName)) return true;
  registry.upgrade(element);
  return false;
}

/** Calls back once the element is defined and upgraded, unless it already is. Gives the way to cancel. */
export function whenDefined(element: Element, defined: () => void): (() => void) | undefined {
  if (!awaitsDefinition(element)) return undefined;
  const callbacks = waitFor(element.localName, windowOf(element).customElements);
  const callback = (): void => {
    if (!awaitsDefinition(element)) defined();
  };
  callbacks.add(callback);
  return () => callbacks.delete(callback);
}

function waitFor(tag: string, registry: CustomElementRegistry): Set<() => void> {
  const byTag = waiting.get(registry) ?? new Map<string, Set<() => void>>();
  const known = byTag.get(tag);
  if (known) return known;
  const callbacks = new Set<() => void>();
  waiting.set(registry, byTag.set(tag, callbacks));
  registry.whenDefined(tag).then(() => {
    byTag.delete(tag);
    for (const callback of callbacks) callback();
  });
  return callbacks;
}
