import { batch, type ReadonlySignal } from '@preact/signals-core';
import { temporalText } from '../base/temporal.js';
import { fire, type Trigger, track, trigger } from '../base/tracking.js';
import { isDate } from '../base/values.js';
import { announce } from './echoes.js';
import { isBeingRead, markAsSeen } from './links.js';

/** The key that stands for an object's set of keys, or for a collection's whole content. */
export const Shape: unique symbol = /* @__PURE__ */ Symbol();

/** The key that stands for the state that is in no field of an object: private members, or a date's time. */
export const Hidden: unique symbol = /* @__PURE__ */ Symbol();

/**
 * How an object is watched in place.
 * - `observable`: its fields give reactive forms.
 * - `reached`: a binding came upon it. Its fields give what they hold, so that other code cannot tell.
 * - `never`: it was passed to `unobserved`.
 */
export type Watching = 'observable' | 'reached' | 'never';

/** What is known of one object, with a trigger for each key that has been read. */
export class Changes {
  /** What readers are handed for the object: its proxy, or the object itself if it must have none. */
  form: object | undefined;
  watching: Watching | undefined;
  /** For an `observable` object: what it makes of the values that leave and enter its fields. */
  wrapping: { wrap(value: unknown): unknown; strip(value: unknown): unknown } | undefined;
  /** A binding has edited it. */
  edited = false;
  /** For a collection that is watched in place: watches its members, again after each change. */
  members: ReadonlySignal<unknown> | undefined;
  #triggers: Map<unknown, Trigger> | undefined;

  /** Gives whether anything is there to subscribe: an effect, a computed or a binding. */
  track(key: unknown): boolean {
    this.#triggers ??= new Map();
    let found = this.#triggers.get(key);
    if (!found) {
      found = trigger();
      this.#triggers.set(key, found);
    }
    track(found);
    return isBeingRead(found);
  }

  isBeingRead(key: unknown): boolean {
    return isBeingRead(this.#triggers?.get(key));
  }

  /** `field` is the trigger of the key's accessor, if it has one. */
  changed(key: unknown, field?: Trigger): void {
    const tell = this.watching === 'reached' ? announce : fire;
    const own = this.#triggers?.get(key);
    if (own && field) batch(() => [own, field].forEach(tell));
    else tell(own ?? field);
    // A reader that changes a collection has seen that change, also by this way.
    markAsSeen(this.members);
  }

  /** A key came or went. Its trigger is dropped so that it keeps nothing alive; readers make a new one. */
  reshaped(key: unknown): void {
    batch(() => {
      this.changed(key);
      this.#triggers?.delete(key);
      this.changed(Shape);
    });
  }

  /** The caller is in a batch. */
  allChanged(): void {
    for (const key of this.#triggers?.keys() ?? []) this.changed(key);
  }
}

const changesByRaw = /* @__PURE__ */ new WeakMap<object, Changes>();
export const rawByProxy = /* @__PURE__ */ new WeakMap<object, object>();

export function findChanges(raw: unknown): Changes | undefined {
  return changesByRaw.get(raw as object);
}

export function changesOf(raw: object): Changes {
  let changes = changesByRaw.get(raw);
  if (!changes) {
    changes = new Changes();
    changesByRaw.set(raw, changes);
  }
  return changes;
}

/** The object behind a reactive form, for `structuredClone` or a comparison; any other value as it is. */
export function toRaw<T>(value: T): T {
  return typeof value === 'object' ? ((rawByProxy.get(value as object) as T | undefined) ?? value) : value;
}

/** What equal values have in common: the object behind a reactive form, or text for a date or a time. */
export function identityOf(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  const raw = toRaw(value);
  const text = isDate(raw) ? +raw : temporalText(raw);
  return text === undefined ? raw : `\0${text}`;
}

/** Equality that sees through reactive forms, and takes two dates or times that say the same as equal. */
export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || Object.is(identityOf(a), identityOf(b));
}
