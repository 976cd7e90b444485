import { temporalType } from '../base/temporal.js';
import { isAnySignal } from '../base/tracking.js';
import {
  defineData,
  isCollection,
  isDate,
  isMap,
  isObject,
  isPageObject,
  isPlainObject,
  isPromise,
  isSet,
} from '../base/values.js';
import { toRaw } from './changes.js';
import { runningSubscriber } from './signals-internals.js';
import { trackForConversion, watch } from './watch.js';

type Held<T> = T extends { readonly brand: symbol; readonly value: infer Inner } ? Held<Inner> : T;
type Behaviour = ((...parameters: never[]) => unknown) | { execute: unknown; canExecute: unknown };

type FieldName<T> = keyof { [Key in keyof T as T[Key] extends Behaviour ? never : Key]: 0 };

/** What `snapshot` makes of a type. It cannot tell a class's getters, which are left out, from its fields. */
export type Snapshot<T> =
  Held<T> extends infer Data
    ? Data extends Behaviour
      ? undefined
      : Data extends Date
        ? Date
        : Data extends ReadonlyMap<infer Key, infer Value>
          ? Map<Snapshot<Key>, Snapshot<Value>>
          : Data extends ReadonlySet<infer Item>
            ? Set<Snapshot<Item>>
            : Data extends readonly (infer Item)[]
              ? Snapshot<Item>[]
              : Data extends { readonly [Symbol.toStringTag]: string }
                ? Data
                : [Data, FieldName<Data>] extends [{ toJSON(): infer Json }, never]
                  ? Snapshot<Json>
                  : Data extends object
                    ? {
                        -readonly [Key in keyof Data as Data[Key] extends Behaviour ? never : Key]: Snapshot<
                          Data[Key]
                        >;
                      }
                    : Data
    : never;

/** A function, a command, or something else that is no data and cannot be cloned. */
function isBehaviour(value: unknown): boolean {
  const raw = toRaw(value) as { execute?: unknown };
  if (!isObject(raw)) return typeof raw === 'function' || typeof raw === 'symbol';
  return typeof raw.execute === 'function' ? 'canExecute' in raw : isPromise(raw) || isPageObject(raw);
}

function unwrapped(value: unknown): unknown {
  let held = value;
  for (let layers = 0; layers < 100 && isAnySignal(held); layers++) held = (held as { value: unknown }).value;
  return held;
}

/** Whether an object keeps its state to itself, as a `Blob`, a `RegExp` or a typed array does. */
function isOpaque(raw: object): boolean {
  if (isPlainObject(raw)) return false;
  const tag = Object.prototype.toString.call(raw).slice(8, -1);
  return ArrayBuffer.isView(raw) || raw instanceof Error || (tag !== 'Object' && !Object.keys(raw).length);
}

/** Whether an instance shows its state through `toJSON` alone, as one with only private fields does. */
function hasOnlyJson(raw: object): raw is { toJSON(): unknown } {
  const isRecord = !isPlainObject(raw) && !Array.isArray(raw);
  return isRecord && typeof Reflect.get(raw, 'toJSON') === 'function' && !Object.keys(raw).length;
}

/** The copy of an opaque object, or its JSON form if the platform cannot clone it, as with a `URL`. */
function cloneOpaque(raw: object): unknown {
  const { toJSON } = raw as { toJSON?(): unknown };
  if (toJSON && !isDate(raw) && !ArrayBuffer.isView(raw)) return toJSON.call(raw);
  try {
    return (globalThis as unknown as { structuredClone(value: object): object }).structuredClone(raw);
  } catch {
    return {};
  }
}

/**
 * A deep, plain copy of a view model's data, for `structuredClone`, storage or a worker. It opens signals,
 * keeps cycles, dates, maps and sets, and leaves out functions and commands. In an effect or a
 * computed, it watches what it reads.
 */
export function snapshot<T>(value: T): Snapshot<T> {
  const copies = new Map<object, unknown>();
  // A queue and not recursion, so that a long chain does not fill the stack.
  const due: (() => void)[] = [];
  const data = (items: Iterable<unknown>): unknown[] =>
    Array.from(items, unwrapped).filter((item) => !isBehaviour(item));

  function begin(source: object): unknown {
    const raw = toRaw(source);
    if (isMap(source)) {
      const map = new Map();
      due.push(() => {
        for (const entry of source) if (data(entry).length === 2) map.set(copy(entry[0]), copy(entry[1]));
      });
      return map;
    }
    if (isSet(source)) {
      const set = new Set();
      due.push(() => {
        for (const item of data(source)) set.add(copy(item));
      });
      return set;
    }
    if (temporalType(raw) || (!Array.isArray(raw) && isOpaque(raw))) return cloneOpaque(raw);
    if (hasOnlyJson(raw)) {
      // Until its JSON form has been copied, that form may lead back here.
      copies.set(raw, undefined);
      const json = trackForConversion(raw).toJSON();
      if (json !== raw) return copy(json);
    }
    // A collection view is a frozen iterable, and stands for its items.
    const isList = Array.isArray(raw) || (isCollection(raw) && Object.isFrozen(raw));
    const target = isList ? [] : {};
    due.push(() => {
      if (isList) for (const item of data(source as unknown[])) (target as unknown[]).push(copy(item));
      else
        for (const [key, held] of Object.entries(source))
          if (data([held]).length) defineData(target, key, copy(held));
    });
    return target;
  }

  function copy(given: unknown): unknown {
    const source = unwrapped(given);
    if (isBehaviour(source)) return undefined;
    if (!isObject(source)) return source;
    if (!copies.has(toRaw(source))) copies.set(toRaw(source), begin(source));
    return copies.get(toRaw(source));
  }

  // Its fields then watch what they hold, as they do for any reader that subscribes.
  const result = copy(runningSubscriber() ? trackForConversion(watch(value)) : value);
  for (const fill of due) fill();
  return result as Snapshot<T>;
}
