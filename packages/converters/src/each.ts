import { type Converter, type ConverterContext, DoNothing, toRaw, UnsetValue } from '@bindloom/binding-core';
import { trackContents, unwrap } from '@bindloom/binding-core/internal';
import { computed, type ReadonlySignal } from '@preact/signals-core';
import { overItems } from './items.js';
import { badParameter } from './parameters.js';
import type { Maybe, OneWay } from './types.js';

interface Each {
  convert: OneWay<Maybe<Iterable<unknown>>, unknown[] | null, Converter>;
  readonly resourceParameter: true;
  perBinding(): Each;
}

/** By item; a list, because an item may repeat and each place has its own result. */
type Results = Map<unknown, ReadonlySignal<unknown>[]>;

function convertItem(
  converter: Converter,
  item: unknown,
  context: ConverterContext,
): ReadonlySignal<unknown> {
  const own =
    typeof converter === 'function' ? { convert: converter } : (converter.perBinding?.() ?? converter);
  // Computed, so that an item is converted again only if something that its conversion read changes.
  return computed(() => own.convert(trackContents(unwrap(item)), context));
}

function eachWithCache(): Each {
  let kept: Results = new Map();
  let keptFor: unknown[] = [];
  const convert: Each['convert'] = overItems((items, context) => {
    const converter = context.parameter;
    if (typeof converter !== 'function' && !converter?.convert) badParameter('each:upper', converter);
    const settings = [converter, context.culture, context.currency];
    const earlier: Results = settings.every((setting, index) => setting === keptFor[index])
      ? kept
      : new Map();
    const itemContext = { ...context, parameter: undefined, targetType: 'any' } as const;
    const next: Results = new Map();
    const results: ReadonlySignal<unknown>[] = [];
    for (const item of items) {
      if (item === UnsetValue) continue;
      const key = toRaw(item);
      const places = next.get(key) ?? [];
      const result = earlier.get(key)?.[places.length] ?? convertItem(converter, item, itemContext);
      next.set(key, places);
      places.push(result);
      results.push(result);
    }
    // Kept before any is read, so that one item's throw does not lose the results of the others.
    kept = next;
    keptFor = settings;
    return results.map(unwrap).filter((result) => result !== UnsetValue && result !== DoNothing);
  });
  return {
    convert(value, context) {
      if (value == null) kept.clear();
      return convert(value, context);
    },
    resourceParameter: true,
    perBinding: eachWithCache,
  };
}

/** Converts each item with the converter that the parameter names, and keeps the result while the item stays. */
export const each: Each = {
  convert: (value, context) => eachWithCache().convert(value, context),
  resourceParameter: true,
  perBinding: eachWithCache,
};
