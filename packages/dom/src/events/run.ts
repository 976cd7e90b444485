import { BindingError, UnsetValue } from '@bindloom/binding-core';
import {
  countEdit,
  describeValue,
  faultOf,
  flushEdits,
  isPromise,
  ownedBy,
  pollFields,
  Scope,
  unwrap,
} from '@bindloom/binding-core/internal';
import { controlContexts } from '../editing/editor-chain.js';
import { submitListeners } from '../editing/group-member.js';
import { type ElementBinding, findBinding } from '../kernel/element-binding.js';

interface Executable {
  execute(parameter: unknown, event: Event): unknown;
  canExecute?: unknown;
}

export type Handler = Executable | ((parameter: unknown, event: Event) => unknown) | null | undefined;

export function toHandler(value: unknown): Handler {
  if (value == null || typeof value === 'function' || typeof (value as Executable).execute === 'function') {
    return value as Handler;
  }
  throw new BindingError('conversion-failed', `${describeValue(value)} is not a function or a command.`);
}

/** What `bind:command-parameter` gives, else the data context. Tracked. */
export function parameterOf(binding: ElementBinding): unknown {
  const given = findBinding(binding.anchor, 'commandparameter')?.target;
  return given?.read ? given.read() : unwrap(binding.contextAt(0));
}

/** A command that `command` made, with the object that the binding read it from as its `this`. */
export function withOwner(handler: Handler, owner: () => unknown): Handler {
  return (handler && ownedBy(handler, owner)) ?? handler;
}

export function canRun(handler: Handler, parameter: unknown): boolean {
  if (!handler || typeof handler === 'function') return !!handler;
  const { canExecute = true } = handler;
  return !!unwrap(typeof canExecute === 'function' ? canExecute.call(handler, parameter) : canExecute);
}

/** During its click a box shows a tick that a handler may yet cancel. */
function isTicking(event: Event): boolean {
  return (
    event.type === 'click' && /^(checkbox|radio)$/.test((event.composedPath()[0] as HTMLInputElement)?.type)
  );
}

/** Runs a binding's command or function for an event: batched, untracked, and throwing nothing. */
export function run(
  binding: ElementBinding,
  event: Event,
  flush: boolean,
  given?: readonly [handler: unknown, owner: unknown],
): void {
  // A batch of its own, so that whatever depends on the edits is current when the handler starts.
  if (flush && !isTicking(event)) binding.act(pollFields);
  if (flush) binding.act(flushEdits);
  binding.act(() => {
    if (binding.disposed) return;
    const [value, holder] = given ?? currentOf(binding);
    const handler = typeof value === 'symbol' ? undefined : withOwner(toHandler(value), () => holder);
    const parameter = parameterOf(binding);
    if (!handler || !canRun(handler, parameter)) return;
    countEdit();
    const result =
      typeof handler === 'function'
        ? handler.call(holder, parameter, event)
        : handler.execute(parameter, event);
    if (isPromise(result)) {
      submitListeners.get(event)?.(result);
      result.then(undefined, (error) =>
        binding.report(faultOf(error, 'handler-threw', 'The handler was rejected')),
      );
    }
  }, 'handler-threw');
}

/** A binding's value as it is now, with the object that it was read from: for an input, the one outside. */
export function currentOf(binding: ElementBinding): readonly [value: unknown, holder: unknown] {
  const reading = binding.read(false);
  const value = reading.value === UnsetValue ? binding.declaration.plan.fallback?.(binding) : reading.value;
  const { holder, key } = reading.leaves().at(-1)?.place ?? {};
  const outer = controlContexts.get(holder as object)?.outer(key, false);
  return [value, outer ? currentOf(outer)[1] : holder instanceof Scope ? undefined : holder];
}
