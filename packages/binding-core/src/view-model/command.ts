import { batch, signal } from '@preact/signals-core';
import { isolated, type MaybeSignal, unwrap } from '../base/tracking.js';
import { isPromise } from '../base/values.js';
import { finished } from './finished.js';

/** An action, and whether it can be taken now. */
export interface Command<Parameter = unknown, Result = unknown> {
  /** Runs the action as one batch, unless it cannot execute. An error is kept in `error`, and thrown on. */
  execute(parameter?: Parameter, event?: unknown): Result | undefined;
  /** Tracked. False while an asynchronous run is under way. */
  canExecute(parameter?: Parameter): boolean;
  /** Tracked. */
  readonly isRunning: boolean;
  /** What the last run threw or was rejected with; undefined if it went well. Tracked. */
  readonly error: unknown;
}

type Runner = Pick<Command, 'execute' | 'canExecute'>;

const runners = /* @__PURE__ */ new WeakMap<object, (owner: unknown) => Runner>();

/** The `canExecute` that each command was made with, so that a tool can read it. */
export const conditions = /* @__PURE__ */ new WeakMap<object, unknown>();

/** A command whose functions get `owner` as `this`; undefined for one that `command` did not make. */
export function ownedBy(given: object, owner: () => unknown): Runner | undefined {
  return runners.get(given)?.(owner());
}

/**
 * Makes a command. `canExecute` is a signal, or a function whose reads are tracked. When a binding runs the
 * command, both functions get the object that it was read from as `this`.
 */
export function command<Parameter = unknown, Result = unknown, Cause = never>(
  execute: (parameter: Parameter, event: Cause) => Result,
  canExecute: ((parameter: Parameter) => unknown) | MaybeSignal<boolean> = true,
): Command<Parameter, Result> {
  const running = signal(false);
  const failure = signal<unknown>();
  const finish = (error?: unknown): void =>
    batch(() => {
      running.value = false;
      failure.value = error;
    });
  const fail = (error: unknown): never => {
    finish(error);
    throw error;
  };
  const runnerFor = (owner?: unknown): Pick<Command<Parameter, Result>, 'execute' | 'canExecute'> => {
    const allows = (parameter?: Parameter): boolean =>
      !running.value &&
      !!unwrap(
        typeof canExecute === 'function' ? canExecute.call(owner, parameter as Parameter) : canExecute,
      );
    const run = (parameter?: Parameter, event?: unknown): Result | undefined => {
      if (!allows(parameter)) return undefined;
      failure.value = undefined;
      try {
        const result = execute.call(owner, parameter as Parameter, event as Cause);
        if (!isPromise(result)) return result;
        running.value = true;
        return Promise.resolve(result).then((value) => {
          finish();
          return value;
        }, fail) as Result;
      } catch (error) {
        return fail(error);
      }
    };
    return { canExecute: allows, execute: (parameter, event) => isolated(() => run(parameter, event)) };
  };

  const made = finished({
    ...runnerFor(),
    get isRunning() {
      return running.value;
    },
    get error() {
      return failure.value;
    },
  });
  runners.set(made, runnerFor);
  conditions.set(made, canExecute);
  return made;
}
