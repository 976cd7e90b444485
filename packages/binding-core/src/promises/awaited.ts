import { UnsetValue } from '../base/converter.js';
import type { Subscription } from '../base/tracking.js';
import type { Awaiter } from '../engine/plan.js';

export type Settlement = { value: unknown } | { error: unknown };

interface RememberedPromise {
  /** What it was made from: a holder and a key, or a converter's values and parameter. */
  readonly inputs: readonly unknown[];
  readonly promise: PromiseLike<unknown>;
  /** The promises that were pending when the latest run came to it; undefined if that run did not. */
  after: readonly object[] | undefined;
  /**
   * The effect that tracked the call which made this promise has been kept alive. The promise is valid until that
   * effect fires.
   */
  parked: boolean;
}

/** A plain function and a box, so that a promise which never settles does not keep its binding alive. */
function settle(promise: PromiseLike<unknown>, box: { resume?: () => void }): void {
  const finish = (outcome: Settlement): void => {
    outcomes.set(promise, outcome);
    box.resume?.();
  };
  Promise.resolve(promise).then(
    (value) => finish({ value }),
    (error) => finish({ error }),
  );
}

/** How each promise that a binding has awaited turned out. */
const outcomes = /* @__PURE__ */ new WeakMap<object, Settlement>();

/**
 * The promises that one binding has met.
 *
 * A getter or a converter may make a new promise on each call, so when one settles the binding must go on
 * without calling it again. It recalls the promise instead, and parks the subscription from the earlier
 * run, which alone knows what that call depended on.
 *
 * A promise is recalled when its inputs are the same. They may be new objects on every run, though. So a
 * resumed run also recalls it when nothing before it has settled, as all up to there must go as it did.
 */
class Awaited implements Awaiter {
  blockedBy: Awaiter['blockedBy'];
  readonly #resume: () => void;
  readonly #memories = new Map<object, RememberedPromise>();
  readonly #parked: Subscription[] = [];
  /** Emptied by each new run, so that only the newest promises are heard. */
  #box: { resume?: () => void } = {};
  /** The promises that this run has found pending so far. */
  #pending: object[] = [];
  #resuming = false;

  constructor(resume: () => void) {
    this.#resume = resume;
  }

  result(promise: PromiseLike<unknown>): unknown {
    const outcome = outcomes.get(promise);
    if (outcome && 'value' in outcome) return outcome.value;
    this.blockedBy = outcome ? 'rejected' : 'pending';
    if (outcome) throw outcome.error;
    this.#box.resume = this.#resume;
    if (!this.#pending.includes(promise)) this.#pending.push(promise);
    settle(promise, this.#box);
    return UnsetValue;
  }

  remember(part: object, inputs: readonly unknown[], promise: PromiseLike<unknown>): void {
    const after = [...this.#pending];
    const memory = this.#memories.get(part);
    if (memory?.promise === promise) memory.after = after;
    else this.#memories.set(part, { inputs, promise, after, parked: false });
  }

  recall(part: object, inputs: readonly unknown[]): PromiseLike<unknown> | undefined {
    const memory = this.#memories.get(part);
    if (!memory) return undefined;
    const isReplay = this.#resuming && memory.after?.every((earlier) => !outcomes.has(earlier));
    const isSame =
      inputs.length === memory.inputs.length &&
      inputs.every((input, index) => Object.is(input, memory.inputs[index]));
    return isReplay || isSame ? memory.promise : undefined;
  }

  resume(restart: () => Subscription | undefined): void {
    const fresh = [...this.#memories.values()].filter(({ parked }) => !parked);
    for (const memory of fresh) memory.parked = true;
    this.#resuming = true;
    const old = restart();
    this.#resuming = false;
    if (old && fresh.length && this.#memories.size) this.#parked.push(old);
    else old?.dispose();
  }

  /** Before each run: what the last one made may be out of date, unless it is parked. */
  begin(): void {
    this.#box.resume = undefined;
    this.#box = {};
    this.#pending = [];
    this.blockedBy = undefined;
    for (const [part, memory] of this.#memories) {
      if (!memory.parked) this.#memories.delete(part);
      else if (!this.#resuming) memory.after = undefined;
    }
  }

  /** Forgets everything. */
  clear(): void {
    this.#memories.clear();
    this.begin();
    for (const subscription of this.#parked.splice(0)) subscription.dispose();
  }
}

/** The part that lets a path go through a promise, and a converter give one. */
export const promises = (resume: () => void): Awaiter => new Awaited(resume);
