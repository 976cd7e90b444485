import { findProperty } from '../base/values.js';

/** Calls back after each assignment to an accessor, even of the value that it has. Gives the way to stop. */
export function onAssignment(object: object, key: PropertyKey, heard: () => void): () => void {
  const own = Object.getOwnPropertyDescriptor(object, key);
  const { get, set: assign } = findProperty(object, key) ?? {};
  let isHearing = true;
  function set(this: object, value: unknown): void {
    assign?.call(this, value);
    if (isHearing) heard();
  }
  if (assign) Reflect.defineProperty(object, key, { get, set, configurable: true });
  return () => {
    isHearing = false;
    // Another script may have wrapped it in turn.
    if (Object.getOwnPropertyDescriptor(object, key)?.set !== set) return;
    if (own) Object.defineProperty(object, key, own);
    else Reflect.deleteProperty(object, key);
  };
}
