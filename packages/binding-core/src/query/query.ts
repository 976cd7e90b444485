import { effect, type ReadonlySignal, Signal, signal } from '@preact/signals-core';
import { type Fault, faultOf, reportFor, weakCurrentBinding } from '../base/diagnostics.js';
import { BindingError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import { isolated, nextRound, type Reporter, track } from '../base/tracking.js';
import type { Command } from '../view-model/command.js';
import { selfManaged } from '../view-model/self-managed.js';
import { checkSignalsInternals, runningSubscriber, sourcesOf } from '../view-model/signals-internals.js';
import { trackContents, watch } from '../view-model/watch.js';
import { LoopDetector } from './loop-detector.js';

/** `AbortSignal`, where the program's `lib` has it. */
type Abort = typeof globalThis extends { AbortSignal: { prototype: infer S } }
  ? S
  : { readonly aborted: boolean };

type Controller = { readonly signal: Abort; abort(): void };
declare const AbortController: new () => Controller;

/** The state of something that is loaded. All its members are tracked. */
export interface Query<Result> {
  /** The last result. It stays while the next one loads, and is undefined at first and after a failure. */
  readonly result: Result | undefined;
  readonly isLoading: boolean;
  /** Why the last load failed; undefined if it went well, or while the next one loads. */
  readonly error: unknown;
  /** Loads again. It gives a promise of the result, which is undefined after a failure. */
  readonly reload: { execute(): Promise<Result | undefined> } & Command<unknown, void>;
}

/**
 * - `unused`: nothing reads it, and it follows nothing.
 * - `loading`: a request is under way.
 * - `loaded`: it has a result or an error.
 * - `outdated`: an input has changed, and the next request waits for the code that is running to end.
 * - `stopped`: it kept restarting itself.
 */
type LoadState = 'unused' | 'loading' | 'loaded' | 'outdated' | 'stopped';

/** A trigger that knows whether anything is subscribed to it. */
class UsageSignal extends Signal<number> {
  isUsed = false;

  /** With a `loader`, it stands for the readers of that query. */
  constructor(readonly loader?: Loader) {
    const note = (isUsed: boolean) => (): void => {
      this.isUsed = isUsed;
      loader?.usersChanged();
    };
    super(0, { watched: note(true), unwatched: note(false) });
  }
}

/** The queries whose starts or results have led to the code that is running, each as often as it took part. */
let causes: readonly Loader[] = [];

/** Subscribes to a signal, even to a computed that throws. The load has already met that error. */
function follow(source: ReadonlySignal<unknown>): unknown {
  try {
    return track(source);
  } catch (error) {
    return error;
  }
}

class Loader {
  readonly result = signal<unknown>();
  readonly isLoading = signal(false);
  readonly error = signal<unknown>();
  /** There is no result yet, and one is on its way. */
  readonly isAwaited = signal(true);
  readonly readers: UsageSignal = new UsageSignal(this);
  readonly errorReaders = new UsageSignal();
  reporter: WeakRef<Reporter> | undefined;
  #state: LoadState = 'unused';
  #request: Controller | undefined;
  /** Ends the subscription to what the last load read. */
  #unfollow: (() => void) | undefined;
  /**
   * The queries that its last load read, and those that read it. These do not count as `readers`, or two queries that
   * read each other would keep loading with no binding left.
   */
  #uses: readonly Loader[] = [];
  readonly #users = new Set<Loader>();
  #causes: readonly Loader[] = [];
  /** The inputs that have restarted it since it was last at rest. Once it is stopped, only another starts it. */
  #restartInputs = new WeakSet<object>();
  readonly #loopDetector = new LoopDetector();
  readonly #reloads: ((result: unknown) => void)[] = [];

  constructor(private readonly load: (context: { readonly signal: Abort }) => unknown) {}

  #isUsed(seen = new Set<Loader>()): boolean {
    if (this.readers.isUsed || seen.has(this)) return this.readers.isUsed;
    seen.add(this);
    return [...this.#users].some((user) => user.#isUsed(seen));
  }

  usersChanged(): void {
    if (this.readers.isUsed && this.#state === 'unused') this.#move('loading');
    // Not at once: where one branch gives way to another, the first ends before the second begins.
    else if (!this.readers.isUsed) nextRound(() => this.#isUsed() || this.#move('unused'));
  }

  reload(): Promise<unknown> {
    return new Promise((resolve) => {
      this.#reloads.push(resolve);
      // An effect that retries at each error would start a stopped query again without end.
      const isRetry = this.#state === 'stopped' && causes.includes(this);
      if (this.#state === 'unused' || isRetry) this.#endReloads();
      // In a batch, the other changes of that batch belong to this request too.
      else isolated(() => this.#restart(nextRound));
    });
  }

  #endReloads(): void {
    for (const resolve of this.#reloads.splice(0)) resolve(this.result.peek());
  }

  #resume(): void {
    if (this.#state === 'outdated') this.#move(this.#isUsed() ? 'loading' : 'unused');
  }

  /** The one place where the state changes. `outcome` goes with `loaded` and `stopped`. */
  #move(state: LoadState, outcome?: readonly [result: unknown, error?: unknown]): void {
    const outer = causes;
    const request = this.#request;
    if (state !== 'outdated') causes = [...this.#causes, this];
    try {
      isolated(() => {
        this.#state = state;
        this.#request = undefined;
        const isLoading = state === 'loading' || state === 'outdated';
        this.isLoading.value = isLoading;
        if (outcome) this.result.value = outcome[0];
        if (state !== 'unused') this.error.value = outcome?.[1];
        // A load that gave nothing because another query has nothing yet will run again when that one has.
        const isDue = isLoading || (state === 'loaded' && this.#uses.some((used) => used.isAwaited.value));
        this.isAwaited.value = isDue && this.result.value === undefined;
        if (state === 'unused' || state === 'stopped') {
          this.#loopDetector.reset();
          this.#causes = [];
        }
        if (state === 'unused') this.#follow([]);
        if (!isLoading) this.#endReloads();
        if (state !== 'loaded') request?.abort();
        if (state === 'loading') this.#send();
      });
    } finally {
      causes = outer;
    }
  }

  #send(): void {
    const request = new AbortController();
    this.#request = request;
    this.#loopDetector.started();
    const finish = (result: unknown, error?: unknown): void => {
      const isCurrent = request === this.#request;
      this.#loopDetector.ended(isCurrent);
      if (!isCurrent) return;
      this.#move('loaded', [result, error]);
      if (error && !this.errorReaders.isUsed)
        this.#report(faultOf(error, 'source-threw', 'A query failed, and nothing shows its `error`'));
    };
    let inputs: ReadonlySignal<unknown>[] = [];
    const stopReading = effect(() => {
      new Promise((resolve) => resolve(this.load({ signal: request.signal }))).then(finish, (error) =>
        finish(undefined, error || new Error('The query failed.')),
      );
      inputs = sourcesOf(runningSubscriber());
    });
    // Subscribed only after the call, so that what the load itself wrote, as in `api.pending++`, does not restart it.
    this.#follow(inputs);
    stopReading();
  }

  /** Stays subscribed to what a load read until the next load has read it too, so that no other query starts anew. */
  #follow(read: readonly ReadonlySignal<unknown>[]): void {
    const [unfollow, used] = [this.#unfollow, this.#uses];
    const loaderOf = (source: unknown): Loader | undefined => (source as Partial<UsageSignal>).loader;
    // A load may build on its own last result, without depending on it.
    const own: unknown[] = [this.result, this.isLoading, this.error, this.errorReaders];
    const inputs = read.filter((source) => !loaderOf(source) && !own.includes(source));
    let before: unknown[] | undefined;
    this.#unfollow = effect(() => {
      const [old, now] = [before, inputs.map(follow)];
      before = now;
      if (old)
        isolated(() => this.#inputsChanged(inputs.filter((_, index) => !Object.is(old[index], now[index]))));
    });
    unfollow?.();
    this.#uses = read.flatMap((source) => loaderOf(source) ?? []).filter((loader) => loader !== this);
    for (const loader of used) loader.#users.delete(this);
    for (const loader of this.#uses) loader.#users.add(this);
    for (const loader of used) if (!loader.#users.has(this)) loader.usersChanged();
  }

  #inputsChanged(changed: readonly object[]): void {
    if (this.#state === 'loaded' && !causes.length) this.#restartInputs = new WeakSet();
    const isNew = changed.some((input) => !this.#restartInputs.has(input));
    for (const input of changed) this.#restartInputs.add(input);
    if (this.#state !== 'stopped' || isNew) this.#restart((run) => Promise.resolve().then(run));
  }

  /** `later` says when the next load begins. */
  #restart(later: (run: () => void) => void): void {
    const state = this.#state;
    if (state === 'outdated') this.#loopDetector.changedMeanwhile();
    this.#causes = causes;
    const rounds = causes.filter((cause) => cause === this).length;
    if (rounds >= limits.restarts || (state === 'loading' && this.#loopDetector.cutShort())) {
      const error = new BindingError(
        'cycle',
        'A query was stopped, because its load keeps changing what it reads. Read that inside `untracked`, or move the write to a command.',
      );
      this.#move('stopped', [undefined, error]);
      this.#report(error);
      return;
    }
    this.#move('outdated');
    later(() => this.#state === 'outdated' && this.#loopDetector.startWhenSafe(() => this.#resume()));
  }

  #report(fault: Fault): void {
    reportFor(this.reporter, fault);
  }
}

/** Whether the code that is running has read a query that waits for its first result, perhaps through computeds. Tracked. */
export function awaitsQuery(): boolean {
  const sources = new Set(sourcesOf(runningSubscriber()));
  for (const source of sources) for (const inner of sourcesOf(source)) sources.add(inner);
  return [...sources].some((source) => source instanceof UsageSignal && source.loader?.isAwaited.value);
}

/**
 * Makes bindable state from a function that gives a promise. It runs once however many bindings use the
 * query, only while one does, and again when what it read before its first `await` changes. That aborts `signal`.
 */
export function query<Result>(
  load: (context: { readonly signal: Abort }) => Result | PromiseLike<Result>,
): Query<Result> {
  if (typeof load !== 'function') throw new TypeError('query needs a function that gives a promise.');
  checkSignalsInternals();
  const loader = new Loader((context) => load(context));
  function read<T>(state: Signal<T>): T {
    loader.reporter = weakCurrentBinding() ?? loader.reporter;
    track(loader.readers);
    return state.value;
  }
  return selfManaged({
    get result() {
      return trackContents(watch(read(loader.result) as Result | undefined));
    },
    get isLoading() {
      return read(loader.isLoading);
    },
    get error() {
      track(loader.errorReaders);
      return read(loader.error);
    },
    // It can execute while a load is under way, which it then replaces.
    reload: selfManaged({
      execute: (() => loader.reload()) as Query<Result>['reload']['execute'],
      canExecute: () => true,
      isRunning: false,
      error: undefined,
    }),
  });
}
