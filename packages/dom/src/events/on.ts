import { BindingError, type Target } from '@bindloom/binding-core';
import { describeValue, isMap, isObject, unwrap } from '@bindloom/binding-core/internal';
import { type Filter, isStreaming, passes, readFilter } from './filter.js';
import { listenOutside } from './outside.js';
import { type Handler, run, toHandler } from './run.js';
import { type ElementBinding, findBinding } from '../kernel/element-binding.js';
import { listen } from '../page/nodes.js';
import { type TargetDefinition } from '../kernel/target.js';

function handle(binding: ElementBinding, filter: Filter, event: Event): void {
  const { modifiers, keys, type } = filter;
  if (!passes(filter, event)) return;
  if (modifiers.has('prevent')) event.preventDefault();
  if (modifiers.has('stop')) event.stopPropagation();
  if (modifiers.has('once')) binding.target.dispose?.(binding);
  run(binding, event, keys.length > 0 || !isStreaming(type));
}

/** The handler is read when the event comes. */
const onDemand = {
  onDemand: true,
  prepare(value: unknown): null {
    toHandler(value);
    return null;
  },
  write(): void {},
  reset(): void {},
};

/** One listener serves every copy of a template, and finds the binding by the element that it is on. */
function ownEvent(filter: Filter, key: string): Target<null, ElementBinding> {
  const listener = (event: Event): void => {
    const binding = findBinding(event.currentTarget as Element, key);
    if (binding) handle(binding, filter, event);
  };
  return {
    ...onDemand,
    shared: true,
    start: ({ anchor }) => anchor.addEventListener(filter.type, listener),
    dispose: ({ anchor }) => anchor.removeEventListener(filter.type, listener),
  };
}

function eventElsewhere(filter: Filter, binding: ElementBinding): Target {
  const { type, modifiers } = filter;
  const { anchor } = binding;
  const listener = (event: Event): void => handle(binding, filter, event);
  const document = anchor.ownerDocument;
  const dispose = modifiers.has('outside')
    ? listenOutside(anchor, type, listener)
    : listen((modifiers.has('window') && document.defaultView) || document, type, listener);
  return { ...onDemand, dispose };
}

type Handlers = Map<string, readonly [handler: Handler, owner: object]>;

function manyEvents(binding: ElementBinding): Target<Handlers> {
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
    const entries = (isMap(value) ? [...value] : Object.entries(value)) as [string, unknown][];
    return new Map(entries.map(([type, handler]) => [type, [toHandler(unwrap(handler) || null), value]]));
  };
  return { prepare, write, reset, dispose: reset };
}

/** `bind:on.EVENT[.modifier…]`: runs a function or a command for an event. `bind:on`: an object of them. */
export const on: TargetDefinition = {
  argument: 'optional',
  // After `value` and `checked`, so that a handler for `input` or `change` finds the source written.
  order: 3,
  create(_element, site) {
    const binding = site as ElementBinding;
    if (!site.argument) return manyEvents(binding);
    const filter = readFilter(site.argument);
    return filter.isElsewhere ? eventElsewhere(filter, binding) : ownEvent(filter, binding.declaration.key);
  },
};
