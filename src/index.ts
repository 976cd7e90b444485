import { bindProperty as bindWithoutConverters } from '@bindloom/binding-core';
import { converters } from '@bindloom/converters';

export * from '@bindloom/binding-core';
export * from '@bindloom/converters';
export * from '@bindloom/dom';
export {
  batch,
  computed,
  effect,
  type ReadonlySignal,
  type Signal,
  signal,
  untracked,
} from '@preact/signals-core';

/**
 * Binds a property of any object, with no DOM involved and with every built-in converter at hand.
 * It is one-way unless `mode` says otherwise. A second binding on the property replaces the first.
 */
export const bindProperty: typeof bindWithoutConverters = (object, property, description, options) =>
  bindWithoutConverters(object, property, description, {
    ...options,
    converters: { ...converters, ...options?.converters },
  });
