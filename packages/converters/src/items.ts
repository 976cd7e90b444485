import { type ConverterContext, UnsetValue } from '@bindloom/binding-core';
import { bounded, checkedPathReader, isCollection, unwrap } from '@bindloom/binding-core/internal';
import type { Maybe, OneWay } from './types.js';

/** A converter over a collection. Null stays null, and anything else that is no collection is unset. */
export const overItems =
  <Out, Parameter>(
    convert: (items: Iterable<unknown>, context: ConverterContext<Parameter>) => Out | UnsetValue,
  ): OneWay<Maybe<Iterable<unknown>>, Out | null, Parameter> =>
  (value, context) =>
    value == null ? null : isCollection(value) ? convert(bounded(value), context) : UnsetValue;

/** A multi-binding's unresolved child becomes undefined, so that the marker never reaches a page. */
export const resolved = (item: unknown): unknown => (item === UnsetValue ? undefined : item);

/** Reads a path on each of `items`; without a path, the item itself. A signal gives its value. */
export function itemReader(path?: unknown, items: Iterable<unknown> = []): (item: unknown) => unknown {
  const read = path == null ? unwrap : checkedPathReader(String(path), items);
  return (item) => (item === UnsetValue ? undefined : read(item));
}
