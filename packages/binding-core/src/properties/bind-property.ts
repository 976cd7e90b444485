import { effect, Signal, untracked } from '@preact/signals-core';
import type { Edits, Target } from '../base/target.js';
import { isolated, unwrap } from '../base/tracking.js';
import { isObject } from '../base/values.js';
import { Editor } from '../editing/editor.js';
import { plainFormatter } from '../editing/plain-formatter.js';
import { writeThrough } from '../editing/write-through.js';
import { Binding } from '../engine/binding.js';
import { declare, observeViewModel } from '../engine/declare.js';
import { type BindingOptions, type Converters, Environment } from '../engine/environment.js';
import type { LiveBinding } from '../engine/live-binding.js';
import { checkKey } from '../engine/members.js';
import { Scope } from '../engine/scope.js';
import type { EngineParts } from '../engine/seams.js';
import { promises } from '../promises/awaited.js';
import type { BindingDescription } from '../syntax/description.js';
import type { CheckedDescription } from '../syntax/typed-path.js';
import { changesOf, sameValue } from '../view-model/changes.js';
import { hasOwnState, watchField } from '../view-model/watch.js';

/** The options of `bindProperty`. */
export interface PropertyBindingOptions extends BindingOptions {
  /** The data context, for a binding without a `source`. */
  readonly context?: unknown;
  /** Converters by name, searched after `resources`. `StringFormat` needs the one named `format`. */
  readonly converters?: Converters;
}

const Unreadable: unique symbol = /* @__PURE__ */ Symbol();

/** A property of any object, or the signal that it holds. */
class PropertyTarget implements Target {
  readonly #object: Record<string, unknown>;
  readonly #key: string;
  readonly #original: unknown;
  /** The last value seen, to tell an edit from the binding's own write. */
  #known: unknown;

  constructor(object: object, key: string) {
    this.#object = object as Record<string, unknown>;
    this.#key = key;
    this.#known = this.#peek();
    this.#original = this.#known === Unreadable ? undefined : this.#known;
  }

  /** The value, or `Unreadable`. The way back reads it again, and makes the throw a validation error. */
  #peek(): unknown {
    try {
      return this.read();
    } catch {
      return Unreadable;
    }
  }

  read(): unknown {
    return unwrap(this.#object[this.#key]);
  }

  write(value: unknown): void {
    if (sameValue(value, this.read())) return;
    const held = this.#object[checkKey(this.#key)];
    if (held instanceof Signal) held.value = value;
    else this.#object[this.#key] = value;
    this.#known = this.read();
  }

  reset(): void {
    this.write(this.#original);
  }

  listen(edits: Edits): () => void {
    if (hasOwnState(this.#object) && !Array.isArray(this.#object))
      watchField(this.#object, this.#key, changesOf(this.#object));
    return effect(() => {
      const value = this.#peek();
      if (sameValue(value, this.#known)) return;
      this.#known = value;
      untracked(() => edits.changed());
    });
  }
}

const objectParts: EngineParts<Binding> = {
  editing: { start: (binding) => new Editor(binding).start(), writeThrough },
  promises,
  formatter: plainFormatter,
};

const boundProperties = /* @__PURE__ */ new WeakMap<object, Map<string, Binding>>();

/**
 * Binds a property of any object, with no DOM involved. It is one-way unless `mode` says otherwise.
 * A second binding on the property replaces the first.
 */
export function bindProperty<T extends object, const D extends BindingDescription | string>(
  object: T,
  property: keyof T & string,
  description: D & NoInfer<CheckedDescription<D>>,
  options: PropertyBindingOptions = {},
): LiveBinding {
  if (!isObject(object)) throw new TypeError('bindProperty needs an object to bind.');
  return isolated(() => {
    const environment = new Environment(options, { ...objectParts, converters: options.converters });
    const bindings = boundProperties.get(object) ?? new Map<string, Binding>();
    boundProperties.set(object, bindings);
    bindings.get(property)?.dispose();
    const declaration = declare(description, property, object, environment);
    const context =
      observeViewModel(options.context, object, environment) ??
      (description as BindingDescription | null)?.source;
    const binding = new Binding(
      declaration,
      new Scope(environment, undefined, undefined, true, context),
      object,
    );
    const target = new PropertyTarget(object, property);
    bindings.set(property, binding);
    binding.attach(Object.assign(target, { dispose: () => bindings.delete(property) }));
    return binding as unknown as LiveBinding;
  });
}
