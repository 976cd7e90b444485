// A function's text does not show the getters of objects that it keeps in a closure or a private field.
// So while the app's code is run for a check, the ways to the network, the clock and chance are shut.
import { untracked } from '@preact/signals-core';

type Gate = readonly [owner: object | undefined, name: string];

const gates: readonly Gate[] = [
  [globalThis, 'fetch'],
  [globalThis, 'setTimeout'],
  [globalThis.XMLHttpRequest?.prototype, 'open'],
  [globalThis.WebSocket?.prototype, 'send'],
  [globalThis.Navigator?.prototype, 'sendBeacon'],
  [globalThis.Performance?.prototype, 'now'],
  [globalThis.Crypto?.prototype, 'getRandomValues'],
  [globalThis.Crypto?.prototype, 'randomUUID'],
  [Reflect.get(globalThis, 'Temporal')?.Now, 'instant'],
  [Math, 'random'],
];

const refusal = new Error('A check for stale values may not do this.');
let touches = 0;
/** While the fence is up: how to open each gate again. */
let openers: (() => void)[] | undefined;

function refuse(): never {
  touches++;
  throw refusal;
}

const withoutClock: ProxyHandler<DateConstructor> = {
  apply: refuse,
  construct: (real, values, kind) => (values.length ? Reflect.construct(real, values, kind) : refuse()),
};

function shut([owner, name]: Gate, standIn: unknown = refuse): (() => void) | [] {
  if (!owner) return [];
  const original = Object.getOwnPropertyDescriptor(owner, name);
  if (original?.writable) {
    Reflect.set(owner, name, standIn);
    return () => Reflect.set(owner, name, original.value);
  }
  // It is inherited, or a test's mock has made it an accessor.
  Reflect.defineProperty(owner, name, { value: standIn, configurable: true });
  return () =>
    original ? Reflect.defineProperty(owner, name, original) : Reflect.deleteProperty(owner, name);
}

/** How often code has run into the fence. It counts even where that code catches the error. */
export function fenceTouches(): number {
  return touches;
}

export function raiseFence(): void {
  openers ??= [
    ...gates.map((gate) => shut(gate)),
    shut([Date, 'now']),
    shut([globalThis, 'Date'], new Proxy(Date, withoutClock)),
  ].flat();
}

let depth = 0;

/**
 * Runs checks, untracked, and lowers the fence after them. Gives undefined if an object refuses to be looked
 * at, as a revoked proxy does: that must reach neither the app nor the other checks.
 */
export function checking<T>(run: () => T): T | undefined {
  depth++;
  try {
    return depth > 1 ? run() : untracked(run);
  } catch {
    return undefined;
  } finally {
    if (!--depth) {
      for (const open of openers ?? []) open();
      openers = undefined;
    }
  }
}
