import { batch, effect, Signal, signal } from '@preact/signals-core';
import { faultOf, reportFor, weakReader } from '../base/diagnostics.js';
import { fire, nextRound, type Reader, track, trigger } from '../base/tracking.js';
import { type Command, command } from './command.js';
import { finished } from './finished.js';
import { enter, watch } from './watch.js';

/** `AbortSignal`, where the program's `lib` has it. */
type Abort = typeof globalThis extends { AbortSignal: { prototype: infer S } }
  ? S
  : { readonly aborted: boolean };

declare const AbortController: new () => { readonly signal: Abort; abort(): void };

/** The state of something that is loaded. All its members are tracked. */
export interface Query<Result> {
  /** The last result. It stays while the next one loads, and is undefined at first and after a failure. */
  readonly result: Result | undefined;
  readonly isLoading: boolean;
  /** Why the last load failed; undefined if it went well, or while the next one loads. */
  readonly error: unknown;
  /** Loads again. */
  readonly reload: Command<unknown, void>;
}

/** A trigger that knows whether anything is subscribed to it. */
class Presence extends Signal<number> {
  isUsed = false;

  constructor(changed?: () => void) {
    const note = (isUsed: boolean) => (): void => {
      this.isUsed = isUsed;
      changed?.();
    };
    super(0, { watched: note(true), unwatched: note(false) });
  }
}

/**
 * Makes bindable state from a function that gives a promise. It runs once however many bindings use the
 * query, only while one does, and again when what it read before its first `await` changes. That aborts `signal`.
 */
export function query<Result>(
  load: (context: { readonly signal: Abort }) => Result | PromiseLike<Result>,
): Query<Result> {
  if (typeof load !== 'function') throw new TypeError('query needs a function that gives a promise.');
  const result = signal<Result>();
  const isLoading = signal(false);
  const error = signal<unknown>();
  const again = trigger();
  const errorReaders = new Presence();
  let stop: (() => void) | undefined;
  let isStarting = false;
  let reader: WeakRef<Reader> | undefined;

  function fail(cause: unknown): void {
    if (errorReaders.isUsed) return;
    reportFor(reader, faultOf(cause, 'source-threw', 'A query failed, and nothing shows its `error`'));
  }

  function request(): () => void {
    const controller = new AbortController();
    let isCurrent = true;
    const finish = (value: Result | undefined, cause?: unknown): void => {
      if (!isCurrent) return;
      isCurrent = false;
      batch(() => {
        result.value = value;
        error.value = cause;
        isLoading.value = false;
      });
      if (cause) fail(cause);
    };
    track(again);
    isLoading.value = true;
    error.value = undefined;
    isStarting = true;
    new Promise<Result>((resolve) => resolve(load({ signal: controller.signal }))).then(finish, (cause) =>
      finish(undefined, cause || new Error('The query failed.')),
    );
    isStarting = false;
    return () => {
      if (!isCurrent) return;
      isCurrent = false;
      controller.abort();
    };
  }

  function start(): void {
    let hasAsked = false;
    stop ??= effect(() => {
      // The change that calls for a new request may also end the last binding, so that is waited for.
      if (hasAsked) return nextRound(restart);
      hasAsked = true;
      return request();
    });
  }

  function restart(): void {
    stop?.();
    stop = undefined;
    if (readers.isUsed) start();
    else isLoading.value = false;
  }

  const readers: Presence = new Presence(() => {
    if (readers.isUsed) start();
    // Not at once: where one branch gives way to another, the first ends before the second begins.
    else nextRound(() => readers.isUsed || restart());
  });

  function read<T>(state: Signal<T>): T {
    // `load` may build on the last result, without depending on it.
    if (isStarting) return state.peek();
    reader = weakReader() ?? reader;
    track(readers);
    if (state === error) track(errorReaders);
    return state.value;
  }

  return finished({
    get result() {
      return enter(watch(read(result)));
    },
    get isLoading() {
      return read(isLoading);
    },
    get error() {
      return read(error);
    },
    reload: command(() => fire(again)),
  });
}
