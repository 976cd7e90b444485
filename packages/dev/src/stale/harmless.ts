// Whether the app's code can be run once more without anything coming of it.
import {
  External,
  findChanges,
  findProperty,
  formulaOf,
  isDate,
  isMap,
  isObject,
  isPageObject,
  isPlainObject,
  isSet,
  isSubscribed,
  isWatchedField,
  temporalType,
  toRaw,
} from '@bindloom/binding-core/internal';
import { Signal } from '@preact/signals-core';
import { fieldOf } from './contents.js';
import { privateCodeOf, type Source, sourceOf } from './source.js';

/** `exempt`: it reads what the app has passed to `unobserved`. */
export type Verdict = 'harmless' | 'doubtful' | 'exempt';

/** The members of a collection are mostly alike, so a few stand for all. */
const mostMembers = 8;
const mostFields = 40;
const mostObjects = 200;

/** What the language calls by itself. */
const conversions = ['toString', 'valueOf', 'toJSON', Symbol.toPrimitive, Symbol.iterator];

export function isUnobserved(value: unknown): boolean {
  return isObject(value) && findChanges(toRaw(value))?.watching === 'never';
}

/** A date or a time. Its methods are harmless even where a polyfill or a fake clock provides them. */
function isMoment(object: object): boolean {
  return isDate(object) || !!temporalType(object);
}

/** Whether making text of an object would run code with an effect. */
export function speaksWithEffect(object: object): boolean {
  if (isMoment(object) || isLibraryObject(object)) return false;
  return conversions.some((name) => {
    const method = fieldOf(object, name, findProperty(object, name));
    return typeof method === 'function' && !sourceOf(method).isPlain;
  });
}

/** A query, a command or a collection view. Their getters only read signals. */
export function isLibraryObject(object: object): boolean {
  return Object.hasOwn(object, 'brand') && Object.isFrozen(object);
}

/** Whether reading a signal runs none of the app's code. */
export function isSettled(signal: Signal): boolean {
  return isSubscribed(signal) || !(formulaOf(signal) || signal instanceof External);
}

/** An object's first fields, and the getters of its class. */
function membersOf(object: object): string[] {
  const properties = isPlainObject(object)
    ? {}
    : Object.getOwnPropertyDescriptors(Object.getPrototypeOf(object));
  const getters = Object.keys(properties).filter((name) => properties[name]?.get);
  return [...Object.keys(object).slice(0, mostFields), ...getters];
}

/** Follows the names that some code mentions through the objects that it can reach, and reads the code found there. */
class Survey {
  readonly #objects = new Set<object>();
  readonly #sources = new Set<Source>();
  readonly #names = new Set<PropertyKey>(conversions);
  /** The methods that are called, and those of them that were found. */
  readonly #called = new Set<string>();
  readonly #found = new Set<PropertyKey>();
  readonly #self: unknown;
  #indexes = false;
  #isExempt = false;
  #isPlain = true;

  constructor(sources: readonly Source[], values: readonly unknown[], names: readonly string[]) {
    this.#self = toRaw(values[0]);
    for (const name of names) this.#names.add(name);
    for (const source of sources) this.#read(source);
    for (const value of values) this.#reach(value);
  }

  verdict(): Verdict {
    // Code that is found may name more members, of objects that have been visited already.
    for (let known = -1; known < this.#sources.size; ) {
      known = this.#sources.size;
      for (const object of this.#objects) this.#visit(object);
    }
    if (this.#isExempt) return 'exempt';
    return this.#isPlain && [...this.#called].every((name) => this.#found.has(name))
      ? 'harmless'
      : 'doubtful';
  }

  #read(source: Source): void {
    if (this.#sources.has(source)) return;
    this.#sources.add(source);
    this.#isPlain &&= source.isPlain;
    this.#indexes ||= source.indexes;
    for (const name of source.members) this.#names.add(name);
    for (const name of source.methods) this.#called.add(name);
  }

  #reach(value: unknown): void {
    if (isObject(value) && this.#objects.size < mostObjects) this.#objects.add(toRaw(value));
  }

  #visit(object: object): void {
    if (isUnobserved(object)) this.#isExempt = true;
    else if (isPageObject(object) || 'next' in object) this.#visitForeign(object);
    else if (object instanceof Signal) {
      if (isSettled(object)) this.#reach(peek(object));
      else this.#isPlain = false;
    } else if (isLibraryObject(object)) {
      for (const name of ['result', 'current'])
        if (this.#names.has(name)) this.#reach(Reflect.get(object, name));
    } else if (Array.isArray(object) || isSet(object) || isMap(object)) {
      let left = mostMembers;
      for (const member of object.values()) {
        if (!left--) break;
        this.#reach(member);
      }
    } else if (!isMoment(object)) this.#visitMembers(object);
  }

  /** The page changes by itself, and an iterator is used up by reading. A node of a linked list is neither. */
  #visitForeign(object: object): void {
    if (isPageObject(object) || Symbol.iterator in object) this.#isPlain = false;
    else this.#visitMembers(object);
  }

  #visitMembers(object: object): void {
    // Code that reads `this` in that way is not plain anyway.
    if (this.#indexes && object !== this.#self)
      for (const name of membersOf(object)) this.#visitMember(object, name);
    for (const name of this.#names) {
      if (typeof name === 'string' && name[0] === '#') this.#visitPrivate(object, name);
      else if (name in object) this.#visitMember(object, name);
    }
  }

  #visitMember(object: object, name: PropertyKey): void {
    const property = findProperty(object, name);
    if (property?.get && !isWatchedField(property)) {
      this.#read(sourceOf(property.get));
      return;
    }
    const value = fieldOf(object, name, property);
    if (typeof value !== 'function') this.#reach(value);
    else if (value !== Reflect.get(Object.prototype, name)) {
      // A native method that is not known to be a reader, such as `dispatchEvent`, shows no text to judge.
      if (!String(value).includes('[native code]')) this.#found.add(name);
      this.#read(sourceOf(value));
    }
  }

  #visitPrivate(object: object, name: string): void {
    for (const source of privateSources(object, name)) {
      this.#found.add(name);
      this.#read(source);
    }
  }
}

/** The private methods or getters of a name, in an object's classes. There are none for a field. */
function privateSources(object: object, name: string): Source[] {
  const sources: Source[] = [];
  for (let owner = Object.getPrototypeOf(object); owner; owner = Object.getPrototypeOf(owner)) {
    const kind = Object.hasOwn(owner, 'constructor') && owner.constructor;
    const source = typeof kind === 'function' && privateCodeOf(kind).get(name);
    if (source) sources.push(source);
  }
  return sources;
}

/** Whether a getter is as good as a field. Most getters of private state are, and need no survey or fence. */
export function givesPrivateField(getter: object, holder: object): boolean {
  const { givesPrivate, members } = sourceOf(getter);
  return givesPrivate && !privateSources(holder, [...members].join()).length;
}

/** A settled signal's value. One that holds an error has none. */
export function peek(signal: Signal): unknown {
  try {
    return signal.peek();
  } catch {
    return undefined;
  }
}

/** Judges functions that get `values`: `this`, then the arguments. `names` are members that are read besides. */
export function judge(
  code: readonly unknown[],
  values: readonly unknown[],
  names: readonly string[] = [],
): Verdict {
  const sources = code.flatMap((each) => (typeof each === 'function' ? sourceOf(each) : []));
  return new Survey(sources, values, names).verdict();
}

/** The names in the paths that a built-in converter or a view is given, as in `sum:line.price`. */
export function namesIn(paths: unknown): string[] {
  return [paths]
    .flat()
    .flatMap((path) => (typeof path === 'string' && path.match(/[\p{L}_$][\p{L}\d_$]*/gu)) || []);
}
