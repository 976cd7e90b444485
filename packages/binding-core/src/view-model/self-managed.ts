/**
 * Freezes an object that manages its own state, so that `observable` leaves it as it is. signals-core's
 * `createModel` would still try to replace its methods, but passes over whatever has a `brand`.
 */
export function selfManaged<T extends object>(object: T): T {
  return Object.freeze(Object.defineProperty(object, 'brand', {}));
}
