import { format } from '@bindloom/converters';

const contextOf = (parameter, more) => ({ parameter, culture: 'en-US', targetType: 'any', ...more });

export function convert(converter, value, parameter?, more?) {
  const context = contextOf(parameter, more);
  return typeof converter === 'function' ? converter(value, context) : converter.convert(value, context);
}

export const convertBack = (converter, value, parameter?, more?) =>
  converter.convertBack(value, contextOf(parameter, more));

export const show = (value, pattern, culture = 'en-US', more = {}) =>
  format.formatter.format(pattern, [value], { culture, ...more });

export const read = (text, type, culture = 'en-US', more = {}) =>
  format.formatter.parse(text, { type, culture, ...more });
