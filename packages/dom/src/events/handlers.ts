import { BindingError, type Target } from '@bindloom/binding-core';
import { describeValue, entriesOf, isObject, unwrap } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import { isStreaming } from './filter.js';
import { type Handler, run, toHandler } from './run.js';

type Handlers = Map<string, readonly [handler: Handler, owner: object]>;

/** The target for an object of handlers by event name. */
export function manyEvents(binding: ElementBinding): Target<Handlers> {
  const { anchor } = binding;
  let handlers: Handlers = new Map();
  const listener = (event: Event): void =>
    run(binding, event, !isStreaming(event.type), handlers.get(event.type));
  const write = (next: Handlers): void => {
    for (const type of handlers.keys()) if (!next.has(type)) anchor.removeEventListener(type, listener);
    for (const type of next.keys()) anchor.addEventListener(type, listener);
    handlers = next;
  };
  const reset = (): void => write(new Map());
  const prepare = (value: unknown): Handlers => {
    if (value == null) return new Map();
    if (!isObject(value) || Array.isArray(value) || 'execute' in value)
      throw new BindingError(
        'unknown-target',
        `${describeValue(value)} is not an object of handlers. For one, name its event: \`on.click\`.`,
      );
    const entries = entriesOf(value) as [string, unknown][];
    return new Map(entries.map(([type, handler]) => [type, [toHandler(unwrap(handler) || null), value]]));
  };
  return { prepare, write, reset, dispose: reset };
}
