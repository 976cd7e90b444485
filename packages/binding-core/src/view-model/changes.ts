import { batch, type ReadonlySignal, Signal } from '@preact/signals-core';
import { DEV } from '../base/dev.js';
import { devHooks } from '../base/dev-hooks.js';
import { temporalText } from '../base/temporal.js';
import { fire, track } from '../base/tracking.js';
import { isDate } from '../base/values.js';
import { checkSignalsInternals, isBeingRead, markAsSeen } from './signals-internals.js';
import { fireWithoutLooping } from './writes-in-getters.js';

/**
 * The key that is tracked for iteration: the set of an object's keys, the contents of a collection, or the time of a
 * date.
 */
export const IterateKey: unique symbol = /* @__PURE__ */ Symbol();

/**
 * How an object is watched in place.
 * - `observable`: its fields give proxies.
 * - `in-place`: a binding came upon it. Its fields give what they hold, so that other code cannot tell.
 * - `never`: it was passed to `unobserved`.
 */
export type WatchMode = 'observable' | 'in-place' | 'never';

/** The trigger of one key. An object's first few form a list, which takes far less memory than a `Map`. */
class KeyTrigger extends Signal<number> {
  /** For an accessor with a setter: what its getter last gave a reader, until the next change. */
  seen: readonly [unknown] | undefined;

  constructor(
    readonly key: unknown,
    readonly next?: KeyTrigger,
  ) {
    super(0);
  }
}

const longestList = 8;

/** The watching state of one object, with a trigger for each key that has been read. It is no log of changes. */
export class Changes {
  /** What a read of the object returns: its proxy, or the object itself if it must have none. */
  handle: object | undefined;
  watching: WatchMode | undefined;
  /**
   * For an `observable` object: `wrap` gives the proxy of a value that is read, and `strip` takes proxies out of one
   * that is assigned.
   */
  proxying: { wrap(value: unknown): unknown; strip(value: unknown): unknown } | undefined;
  /** It is watched in place, has no proxy, and is neither a collection nor a date. */
  isInstance = false;
  /** A binding has edited it. */
  edited = false;
  /** For a collection that is watched in place: watches its members, again after each change. */
  members: ReadonlySignal<unknown> | undefined;
  #list: KeyTrigger | undefined;
  #table: Map<unknown, KeyTrigger> | undefined;

  find(key: unknown): KeyTrigger | undefined {
    let found = this.#list;
    while (found && found.key !== key) found = found.next;
    return found ?? this.#table?.get(key);
  }

  /** The keys that have been read. */
  keys(): unknown[] {
    const keys = [...(this.#table?.keys() ?? [])];
    for (let each = this.#list; each; each = each.next) keys.push(each.key);
    return keys;
  }

  #add(key: unknown): KeyTrigger {
    let length = 0;
    for (let each = this.#list; each; each = each.next) length++;
    // `NaN`, which a `Set` may hold, would never be found in the list.
    const fits = length < longestList && !Number.isNaN(key);
    const made = new KeyTrigger(key, fits ? this.#list : undefined);
    if (fits) this.#list = made;
    else this.#table = (this.#table ?? new Map()).set(key, made);
    return made;
  }

  /** Subscribes the running effect, computed or binding to a key. Gives false if none is running. */
  track(key: unknown): boolean {
    const found = this.find(key) ?? this.#add(key);
    track(found);
    return isBeingRead(found);
  }

  changed(key: unknown): void {
    if (DEV) devHooks.written?.();
    const trigger = this.find(key);
    if (trigger) trigger.seen = undefined;
    (this.watching === 'in-place' ? fireWithoutLooping : fire)(trigger);
    // A getter that sorts `this.items` in place also depends on the `members` computed, which this write dirties.
    // Marking that as seen keeps the getter from waking itself.
    markAsSeen(this.members);
  }

  /** A key came or went. Its trigger is dropped, or a `Map` of ids would keep one for each that it ever had. */
  keysChanged(key: unknown): void {
    batch(() => {
      this.changed(key);
      this.#table?.delete(key);
      this.changed(IterateKey);
    });
  }
}

/** Whether an object is watched in place, so that what it holds is too. */
export function isWatched(changes: Changes | undefined): boolean {
  return changes?.watching === 'in-place' || changes?.watching === 'observable';
}

const changesByRaw = /* @__PURE__ */ new WeakMap<object, Changes>();
export const rawByProxy = /* @__PURE__ */ new WeakMap<object, object>();

export function findChanges(raw: unknown): Changes | undefined {
  return changesByRaw.get(raw as object);
}

export function changesOf(raw: object): Changes {
  let changes = changesByRaw.get(raw);
  if (!changes) {
    checkSignalsInternals();
    changes = new Changes();
    changesByRaw.set(raw, changes);
  }
  return changes;
}

/** The object behind a proxy, for `structuredClone` or a comparison; any other value as it is. */
export function toRaw<T>(value: T): T {
  return typeof value === 'object' ? ((rawByProxy.get(value as object) as T | undefined) ?? value) : value;
}

/** What equal values have in common: the object behind a proxy, or text for a date or a time. */
export function identityOf(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  const raw = toRaw(value);
  const text = isDate(raw) ? +raw : temporalText(raw);
  return text === undefined ? raw : `\0${text}`;
}

/** Equality that sees through proxies, and takes two dates or times that say the same as equal. */
export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || Object.is(identityOf(a), identityOf(b));
}
