/** For each prototype that watching has put in front of another, that other. */
export const originalPrototypes = /* @__PURE__ */ new WeakMap<object, object>();

/** An object's prototype, as it was before it was watched. */
export function prototypeOf(object: object): object | null {
  const prototype = Object.getPrototypeOf(object);
  return originalPrototypes.get(prototype) ?? prototype;
}

/** Whether a prototype is the language's or the browser's, or another window's. Those are never changed. */
function isBuiltIn(prototype: object): boolean {
  if (!(prototype instanceof Object)) return true;
  if (Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.writable === false) return true;
  // Older classes, such as `RegExp`, have no tag. A script's own globals are enumerable, and these are not.
  const name = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value?.name;
  return (
    Object.getOwnPropertyDescriptor(globalThis, name)?.enumerable === false &&
    Reflect.get(globalThis, name)?.prototype === prototype
  );
}

/** The prototypes of an object that the app or a library made, nearest first. */
export function userPrototypes(object: object): object[] {
  const prototype = prototypeOf(object);
  return !prototype || isBuiltIn(prototype) ? [] : [prototype, ...userPrototypes(prototype)];
}
