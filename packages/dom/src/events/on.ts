import { type HandlerTarget, memoize, toPublicTarget } from '@bindloom/binding-core/internal';
import type { TargetDeclaration } from '../kernel/declaration.js';
import { type ElementBinding, findBinding } from '../kernel/element-binding.js';
import type { TargetDefinition } from '../kernel/target.js';
import { listen } from '../page/nodes.js';
import { type Filter, isStreaming } from './filter.js';
import { manyEvents } from './handlers.js';
import { readModifiers } from './modifiers.js';
import { listenOutside } from './outside.js';
import { run, toHandler } from './run.js';

export const readFilter = /* @__PURE__ */ memoize(
  (argument): Filter =>
    argument.includes('.') ? readModifiers(argument) : { type: argument, modifiers: new Set() },
);

function handle(binding: ElementBinding, filter: Filter, event: Event): void {
  const { modifiers, hasKeys, type } = filter;
  if (filter.passes?.(event) === false) return;
  if (modifiers.has('prevent')) event.preventDefault();
  if (modifiers.has('stop')) event.stopPropagation();
  if (modifiers.has('once')) binding.target.dispose?.(binding);
  run(binding, event, hasKeys || !isStreaming(type));
}

/**
 * One listener serves every copy of a template, and finds the binding by the element that it is on. With no
 * binding it does nothing, so a row that leaves the page need not take it off.
 */
function ownEvent(filter: Filter, declaration: TargetDeclaration): HandlerTarget<ElementBinding> {
  const listener = (event: Event): void => {
    const binding = findBinding(event.currentTarget as Element, declaration.key);
    if (binding?.declaration === declaration) handle(binding, filter, event);
  };
  return {
    targetKind: 'event',
    shared: true,
    prepare: toHandler,
    start: ({ anchor }) => anchor.addEventListener(filter.type, listener),
    dispose: ({ anchor }) => anchor.removeEventListener(filter.type, listener),
  };
}

function eventElsewhere(filter: Filter, binding: ElementBinding): HandlerTarget {
  const { type, modifiers } = filter;
  const { anchor } = binding;
  const listener = (event: Event): void => handle(binding, filter, event);
  const document = anchor.ownerDocument;
  const dispose = modifiers.has('outside')
    ? listenOutside(anchor, type, listener)
    : listen((modifiers.has('window') && document.defaultView) || document, type, listener);
  return { targetKind: 'event', prepare: toHandler, dispose };
}

/** `bind:on.EVENT[.modifier…]`: runs a function or a command for an event. `bind:on`: an object of them. */
export const on: TargetDefinition = {
  argument: 'optional',
  // After `value` and `checked`, so that a handler for `input` or `change` finds the source written.
  order: 3,
  create(_element, binding: ElementBinding) {
    if (!binding.argument) return manyEvents(binding);
    const filter = readFilter(binding.argument);
    return toPublicTarget(
      filter.isElsewhere ? eventElsewhere(filter, binding) : ownEvent(filter, binding.declaration),
    );
  },
};
