import { BindingError } from '../base/errors.js';
import { currentBinding } from '../base/tracking.js';
import { Binding } from '../engine/binding.js';
import { canWrite } from '../engine/place.js';
import { writeAll } from './write-all.js';

/**
 * For a converter: a command that writes to the path of the binding that is being read. `next` gets what the
 * path holds when the command runs, and the command's parameter.
 */
export function assignment(next: (held: unknown, parameter: unknown) => unknown): {
  execute(parameter?: unknown): void;
} {
  const binding = currentBinding();
  const execute = (parameter: unknown): void => {
    const { place, plan, input, negations } =
      binding instanceof Binding ? binding.read(true) : ({} as Record<string, undefined>);
    if (!place || !canWrite(place) || negations || plan?.stages.length !== 1)
      throw new BindingError(
        'not-writable',
        '`toggle` and `set` need a path that can be written, and nothing between.',
      );
    const refusal = writeAll(
      [{ place, value: next(input, parameter), before: input }],
      (binding as Binding).scope,
    );
    if (refusal) throw refusal.cause;
  };
  return Object.freeze({ execute });
}
