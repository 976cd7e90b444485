// Markup is checked as it is parsed. A description in code has been through no parser.

import { BindingError } from '../base/errors.js';
import { suggest } from '../base/suggest.js';
import { isObject } from '../base/values.js';
import { type BindingDescription, NestedBinding } from '../syntax/description.js';
import {
  camelCase,
  checkDelay,
  ignoredOption,
  initialValues,
  modes,
  oneOf,
  optionNames,
  triggers,
} from '../syntax/options.js';

/** Throws if a description is malformed. Gives its words in their true case. */
export function checkDescription(description: BindingDescription): BindingDescription {
  if (!isObject(description)) throw new BindingError('syntax', 'A binding is markup text or a description.');
  const keys = [...optionNames.map(camelCase), 'bindings', 'priority', 'pipes'];
  for (const key of Object.keys(description)) {
    if (!keys.includes(key) && !ignoredOption.test(key)) {
      throw new BindingError('syntax', `\`${key}\` is not an option.${suggest(key, keys)}`);
    }
  }
  const { bindings, priority, path, mode, updateSourceTrigger, initial, delay } = description;
  const children = bindings ?? priority;
  if (children && (!Array.isArray(children) || path !== undefined || (bindings && priority)))
    throw new BindingError('syntax', 'Give one of `path`, a `bindings` array or a `priority` array.');
  return {
    mode: oneOf(modes, mode ?? 'Default', 'a mode'),
    updateSourceTrigger: oneOf(triggers, updateSourceTrigger ?? 'Default', 'a trigger'),
    initial: initial && oneOf(initialValues, initial, 'a value for Initial'),
    delay: checkDelay(delay ?? 0),
  };
}

/** Calls back with the `source` of a description, and of each binding inside it. */
export function forEachSource(description: unknown, visit: (source: unknown) => void): void {
  if (!isObject(description)) return;
  const { source, bindings, priority, pipes } = description as BindingDescription;
  if (!(source instanceof NestedBinding)) visit(source);
  const options = [description, ...(pipes ?? [])].flatMap(Object.values);
  const inner = options.flatMap((value) => (value instanceof NestedBinding ? [value.description] : []));
  for (const child of [bindings ?? priority, inner].flat()) forEachSource(child, visit);
}
