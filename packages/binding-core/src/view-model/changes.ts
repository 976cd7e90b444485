import { batch } from '@preact/signals-core';
import { fire, type Trigger, track, trigger } from './tracking.js';

/** The key that stands for an object's set of keys, or for a collection's whole content. */
export const Shape: unique symbol = /* @__PURE__ */ Symbol();

/** The triggers of one observed object: one for each key that has been read. */
export class Changes {
  /** What readers are handed for the object: its proxy, or the object itself if observed in place. */
  form: object | undefined;
  #triggers: Map<unknown, Trigger> | undefined;

  track(key: unknown): void {
    this.#triggers ??= new Map();
    let found = this.#triggers.get(key);
    if (!found) {
      found = trigger();
      this.#triggers.set(key, found);
    }
    track(found);
  }

  changed(key: unknown): void {
    fire(this.#triggers?.get(key));
  }

  /** A key came or went. Its trigger is dropped so that it keeps nothing alive; readers make a new one. */
  reshaped(key: unknown): void {
    batch(() => {
      this.changed(key);
      this.#triggers?.delete(key);
      this.changed(Shape);
    });
  }
}

const changesByRaw = /* @__PURE__ */ new WeakMap<object, Changes>();
export const rawByProxy = /* @__PURE__ */ new WeakMap<object, object>();

export function findChanges(raw: object): Changes | undefined {
  return changesByRaw.get(raw);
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

/** Equality that sees through reactive forms, and takes two dates of one instant as equal. */
export function sameValue(a: unknown, b: unknown): boolean {
  return a instanceof Date && b instanceof Date ? +a === +b : a === b || Object.is(toRaw(a), toRaw(b));
}
