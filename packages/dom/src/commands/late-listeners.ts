import { bindingsOf, type ElementBinding } from '../element-binding.js';
import type { PageEnvironment } from '../environment.js';

/** A target that can put off adding its listener. */
export interface Listening {
  readonly eventType: string;
  /** Adds the listener, unless that has been done. */
  listenNow(binding: ElementBinding): void;
}

function prepareThePath(event: Event): void {
  for (const node of event.composedPath()) {
    for (const binding of bindingsOf(node as Element)) {
      const target = binding.target as Partial<Listening> | undefined;
      if (target?.eventType === event.type) target.listenNow?.(binding);
    }
  }
}

/**
 * Spares a row the cost of a listener until its event is on the way. The mount hears the event first, while
 * it is captured, and adds real listeners along its path. Unlike delegation, that keeps `currentTarget`,
 * `stopPropagation` and events that do not bubble as they are. Gives false if the binding must listen now.
 */
export function listenLater(binding: ElementBinding, type: string): boolean {
  const { capturing } = binding.scope.environment as PageEnvironment;
  return !!binding.declaration.repeated && !!capturing?.add(type, prepareThePath);
}
