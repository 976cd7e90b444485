import { bindingsOf, type ElementBinding } from './element-binding.js';
import type { PageEnvironment } from './environment.js';

/** A target that can put off adding its listener. */
export interface Listening {
  readonly eventTypes: readonly string[];
  /** Adds the listener, unless that has been done. */
  listenNow(binding: ElementBinding): void;
}

function prepareThePath(event: Event): void {
  for (const node of event.composedPath()) {
    for (const binding of bindingsOf(node as Element)) {
      const target = binding.target as Partial<Listening> | undefined;
      if (target?.eventTypes?.includes(event.type)) target.listenNow?.(binding);
    }
  }
}

/**
 * Spares a row the cost of listeners until one of their events is on the way. The mount hears the event first, while
 * it is captured, and adds real listeners along its path. Unlike delegation, that keeps `currentTarget`,
 * `stopPropagation` and events that do not bubble as they are. Gives false if the binding must listen now.
 */
export function listenLater(binding: ElementBinding, types: readonly string[]): boolean {
  const { capturing } = binding.scope.environment as PageEnvironment;
  return !!binding.declaration.repeated && !!capturing?.add(types, prepareThePath);
}
