import type { Converter } from '@bindloom/binding-core';
import { converters } from '@bindloom/converters';
import { TypeShape } from '../types/type-shape.js';
import { either, entryOf, itemsOf, listOf, memberOf, recordOf, type Value } from '../types/value.js';

/** One use of a built-in converter. */
export interface Call {
  readonly input: Value;
  readonly hasParameter: boolean;
  readonly parameter: Value;
  /** The parameter, if it is written as text. */
  readonly text: string | undefined;
  /** What the first path in the parameter gives on an item. */
  readonly plucked: Value;
  /** What the converter that the parameter names gives. */
  readonly converted: Value;
}

export const builtIn: ReadonlyMap<string, Converter> = new Map(Object.entries(converters as object));

/** The converters whose parameter is a path on each item, or several with `;` between. */
export const readsItems: ReadonlySet<unknown> = new Set([
  converters.all,
  converters.any,
  converters.count,
  converters.sum,
  converters.pluck,
  converters.points,
  converters.linePath,
  converters.dotPath,
]);

/** The converters that give a command, which writes to the binding's path. */
export const writesPath: ReadonlySet<string> = new Set(['toggle', 'set']);

/** A collection's items, and anything else as it is. */
function flattened(value: Value): Value {
  return value && either(value.map((shape) => (shape.items() ?? { value: [shape] }).value));
}

/** What any key of a `Map`, a list or an object may give. */
function valuesOf(table: Value): Value {
  return memberOf(table, { kind: 'index', key: undefined })?.value;
}

function entriesOf(table: Value): Value {
  const entries = table?.map((shape) => {
    const [key, value] = (shape instanceof TypeShape && shape.entry()) || [undefined, valuesOf([shape])];
    return entryOf(key, value);
  });
  return listOf(entries ? either(entries) : entryOf(undefined, undefined));
}

const sameItems = ({ input }: Call): Value => listOf(itemsOf(input)?.value);

/** The results that depend on the input or the parameter. Every other result is in its converter's type. */
export const results = new Map<unknown, (call: Call) => Value>([
  [converters.take, sameItems],
  [converters.skip, sameItems],
  [converters.toArray, ({ input }) => listOf(flattened(input))],
  [converters.pluck, ({ plucked }) => listOf(plucked)],
  [converters.each, ({ converted }) => listOf(converted)],
  [converters.entries, ({ input }) => entriesOf(input)],
  [converters.map, ({ parameter, text }) => (text === undefined ? valuesOf(parameter) : undefined)],
  [
    converters.concat,
    ({ input, parameter, hasParameter }) =>
      listOf(flattened(hasParameter ? either([input, parameter]) : itemsOf(input)?.value)),
  ],
  [
    converters.record,
    ({ input, text }) =>
      text === undefined || text.includes('\\')
        ? undefined
        : recordOf(new Map(text.split(';').map((name) => [name.trim(), itemsOf(input)?.value]))),
  ],
]);
