import { batch, signal } from '@preact/signals-core';
import { isolated, type MaybeSignal, unwrap } from '../base/tracking.js';
import { isPlainObject, isPromise } from '../base/values.js';
import { identityOf } from './changes.js';
import { type Keyed, mutate, trackEntry } from './collections.js';
import { selfManaged } from './self-managed.js';

/** An action, and whether it can be taken now. */
export interface Command<Parameter = unknown, Result = unknown> {
  /** Runs the action as one batch, unless it cannot execute. An error is kept in `error`, and thrown on. */
  execute(parameter?: Parameter, event?: unknown): Result | undefined;
  /** Tracked. False while an asynchronous run is under way; with `perParameter`, a run for this parameter. */
  canExecute(parameter?: Parameter): boolean;
  /** Tracked. */
  readonly isRunning: boolean;
  /** What the last run threw or was rejected with; undefined if it went well. Tracked. */
  readonly error: unknown;
}

type Runner = Pick<Command, 'execute' | 'canExecute'>;

const runners = /* @__PURE__ */ new WeakMap<object, (owner: unknown) => Runner>();

/** A command whose functions get `owner` as `this`; undefined for one that `command` did not make. */
export function ownedBy(given: object, owner: () => unknown): Runner | undefined {
  return runners.get(given)?.(owner());
}

interface CommandOptions {
  /** Lets runs for different parameters overlap. `canExecute` is then false only for those that are running. */
  readonly perParameter?: boolean;
}

/**
 * Makes a command. `canExecute` is a signal, or a function whose reads are tracked. When a binding runs the
 * command, both functions get the object that it was read from as `this`.
 */
export function command<Parameter = unknown, Result = unknown, Cause = never>(
  execute: (parameter: Parameter, event: Cause) => Result,
  canExecute: ((parameter: Parameter) => unknown) | MaybeSignal<boolean> = true,
  options?: CommandOptions,
): Command<Parameter, Result> {
  if (isPlainObject(canExecute) && 'perParameter' in canExecute)
    throw new TypeError(
      'The options of a command come third: command(execute, true, { perParameter: true }).',
    );
  const isRunning = signal(false);
  const failure = signal<unknown>();
  // Each parameter has a trigger of its own, so that starring one row does not wake the others.
  const busy = options?.perParameter ? (new Set() as Keyed) : undefined;
  const isBusy = (parameter: unknown): boolean => {
    if (!busy) return isRunning.value;
    trackEntry(busy, identityOf(parameter));
    return busy.has(identityOf(parameter));
  };
  const mark = (key: unknown, change: 'add' | 'delete'): void =>
    isolated(() => {
      if (busy) mutate(busy, change, busy[change], [key]);
      isRunning.value = busy ? busy.size > 0 : change === 'add';
    });
  const runnerFor = (owner?: unknown): Pick<Command<Parameter, Result>, 'execute' | 'canExecute'> => {
    const allows = (parameter?: Parameter): boolean =>
      !isBusy(parameter) &&
      !!unwrap(
        typeof canExecute === 'function' ? canExecute.call(owner, parameter as Parameter) : canExecute,
      );
    const run = (parameter?: Parameter, event?: unknown): Result | undefined => {
      if (!allows(parameter)) return undefined;
      failure.value = undefined;
      try {
        const result = execute.call(owner, parameter as Parameter, event as Cause);
        if (!isPromise(result)) return result;
        const key = identityOf(parameter);
        mark(key, 'add');
        return Promise.resolve(result).then(
          (value) => {
            mark(key, 'delete');
            return value;
          },
          (error) => {
            batch(() => {
              mark(key, 'delete');
              failure.value = error;
            });
            throw error;
          },
        ) as Result;
      } catch (error) {
        failure.value = error;
        throw error;
      }
    };
    return { canExecute: allows, execute: (parameter, event) => isolated(() => run(parameter, event)) };
  };

  const made = selfManaged({
    ...runnerFor(),
    get isRunning() {
      return isRunning.value;
    },
    get error() {
      return failure.value;
    },
  });
  runners.set(made, runnerFor);
  return made;
}
