import { BindingError, type Target } from '@bindloom/binding-core';
import {
  bounded,
  describeValue,
  entriesOf,
  isCollection,
  isMap,
  isObject,
  unwrap,
} from '@bindloom/binding-core/internal';
import { builtIn } from '../page/nodes.js';

/** Each class that a value names, and whether it is on. */
type Classes = Map<string, boolean>;

function gather(given: unknown, on: boolean, classes: Classes): Classes {
  const value = unwrap(given);
  if (isMap(value) || (isObject(value) && !isCollection(value))) {
    for (const [names, wanted] of entriesOf(value)) gather(names, !!unwrap(wanted), classes);
  } else if (isCollection(value)) {
    for (const item of bounded(value)) gather(item, on, classes);
  } else if (typeof value === 'string' || typeof value === 'number') {
    for (const name of String(value).match(/\S+/g) ?? []) classes.set(name, on || !!classes.get(name));
  } else if (value && typeof value !== 'symbol') {
    throw new BindingError(
      'conversion-failed',
      `${describeValue(value)} names no class. For one class, use \`class.NAME\`.`,
    );
  }
  return classes;
}

export function manyClasses(element: Element): Target<Classes> {
  /** Whether each class that the value names was there before, so that the page's own classes stay. */
  const before: Classes = new Map();
  const write = (classes: Classes): void => {
    for (const [name, had] of before) {
      if (classes.has(name)) continue;
      builtIn(element, 'classList').toggle(name, had);
      before.delete(name);
    }
    for (const [name, on] of classes) {
      if (!before.has(name)) before.set(name, builtIn(element, 'classList').contains(name));
      builtIn(element, 'classList').toggle(name, on);
    }
  };
  return { prepare: (value) => gather(value, true, new Map()), write, reset: () => write(new Map()) };
}
