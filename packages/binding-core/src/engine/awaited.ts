import { UnsetValue } from '../converter.js';
import type { Subscription } from './watcher.js';

type Outcome = { value: unknown } | { error: unknown };

interface Memory {
  readonly holder: unknown;
  readonly promise: PromiseLike<unknown>;
  /** The subscription that tracked its making is parked, so it holds until that one fires. */
  parked: boolean;
}

/** Outside any instance, so that a promise that never settles keeps only the box alive. */
function settle(promise: PromiseLike<unknown>, box: { resume?: () => void }): void {
  const finish = (outcome: Outcome): void => {
    outcomes.set(promise, outcome);
    box.resume?.();
  };
  Promise.resolve(promise).then(
    (value) => finish({ value }),
    (error) => finish({ error }),
  );
}

const outcomes = /* @__PURE__ */ new WeakMap<object, Outcome>();

/**
 * The promises that one binding has met.
 *
 * A getter or a converter may make a new promise on each call, so when one settles the binding must go on
 * without calling it again. It recalls the promise instead, and parks the subscription from the earlier
 * run, which alone knows what that call depended on.
 */
export class Awaited {
  readonly #resume: () => void;
  readonly #memories = new Map<object, Memory>();
  readonly #parked: Subscription[] = [];
  /** Emptied by each new run, so that only the newest promises are heard. */
  #box: { resume?: () => void } = {};

  constructor(resume: () => void) {
    this.#resume = resume;
  }

  /** The promise's value; `UnsetValue` while it is pending; a throw if it was rejected. */
  result(promise: PromiseLike<unknown>): unknown {
    const outcome = outcomes.get(promise);
    if (outcome && 'error' in outcome) throw outcome.error;
    if (outcome) return outcome.value;
    this.#box.resume = this.#resume;
    settle(promise, this.#box);
    return UnsetValue;
  }

  remember(part: object, holder: unknown, promise: PromiseLike<unknown>): void {
    if (this.recall(part, holder) !== promise) this.#memories.set(part, { holder, promise, parked: false });
  }

  recall(part: object, holder: unknown): PromiseLike<unknown> | undefined {
    const memory = this.#memories.get(part);
    return memory && Object.is(memory.holder, holder) ? memory.promise : undefined;
  }

  /** Runs again with the promises of the last run. `restart` gives that run's subscription. */
  resume(restart: () => Subscription | undefined): void {
    const fresh = [...this.#memories.values()].filter(({ parked }) => !parked);
    for (const memory of fresh) memory.parked = true;
    const old = restart();
    if (old && fresh.length && this.#memories.size) this.#parked.push(old);
    else old?.dispose();
  }

  /** Before each run: what the last one made may be out of date, unless it is parked. */
  begin(): void {
    this.#box.resume = undefined;
    this.#box = {};
    for (const [part, { parked }] of this.#memories) if (!parked) this.#memories.delete(part);
  }

  /** Forgets everything. */
  clear(): void {
    this.#memories.clear();
    this.begin();
    for (const subscription of this.#parked.splice(0)) subscription.dispose();
  }
}
