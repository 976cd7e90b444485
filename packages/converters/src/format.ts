import { type ConverterObject, UnsetValue } from '@bindloom/binding-core';
import { type Formatter, isEmptied, typeOf } from '@bindloom/binding-core/internal';
import { display, formatComposite } from './format/composite.js';
import { badParameter } from './parameters.js';
import { parse } from './parse/text.js';

type Format = ConverterObject<unknown, string | null, string | number>;

const formatOf = (parameter: unknown): string =>
  String(parameter ?? badParameter("format:N2 or format:'{0:d}'", parameter));

/** `memory` keeps the value that a binding last showed, which tells what its text is to be read as. */
function formatWith(memory?: { previous?: unknown }): Format {
  return {
    convert(value, context) {
      if (value == null) return null;
      if (memory && !isEmptied(value, memory.previous)) memory.previous = value;
      const values = Array.isArray(value) ? value : [value];
      return values.includes(UnsetValue)
        ? UnsetValue
        : formatComposite(formatOf(context.parameter), values, context);
    },
    convertBack(text, context) {
      if (typeof text !== 'string') return text;
      const previous = memory?.previous;
      return parse(text, {
        ...context,
        format: formatOf(context.parameter),
        type: typeOf(previous),
        previous,
      });
    },
  };
}

/** Applies a .NET format string, and reads text back through it. Also gives the engine `StringFormat`. */
export const format: Required<Pick<Format, 'convert' | 'convertBack' | 'perBinding'>> & {
  readonly formatter: Formatter;
} = {
  convert: (value, context) => formatWith().convert(value, context),
  convertBack: (text, context) => formatWith().convertBack?.(text, context),
  perBinding: () => formatWith({}),
  formatter: { format: formatComposite, display, parse },
};
