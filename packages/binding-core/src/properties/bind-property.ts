import { isolated } from '../base/tracking.js';
import { isObject } from '../base/values.js';
import { Editor } from '../editing/editor.js';
import { plainFormatter } from '../editing/plain-formatter.js';
import { writeThrough } from '../editing/write-through.js';
import { Binding } from '../engine/binding.js';
import { declare, observeViewModel } from '../engine/declare.js';
import { type BindingOptions, type Converters, Environment } from '../engine/environment.js';
import type { LiveBinding } from '../engine/live-binding.js';

import { Scope } from '../engine/scope.js';
import type { EngineParts } from '../engine/seams.js';
import { promises } from '../promises/awaited.js';
import type { BindingDescription } from '../syntax/description.js';
import type { CheckedDescription } from '../syntax/typed-path.js';

import { ObjectProperty } from './object-property.js';

/** The options of `bindProperty`. */
export interface PropertyBindingOptions extends BindingOptions {
  /** The data context, for a binding without a `source`. */
  readonly context?: unknown;
  /** Converters by name, searched after `resources`. `StringFormat` needs the one named `format`. */
  readonly converters?: Converters;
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
    const target = new ObjectProperty(object, property);
    bindings.set(property, binding);
    binding.attach(Object.assign(target, { dispose: () => bindings.delete(property) }));
    return binding as unknown as LiveBinding;
  });
}
