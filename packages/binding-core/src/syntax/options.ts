import { BindingError } from '../base/errors.js';
import { suggest } from '../base/suggest.js';

/** The options of a binding, as markup spells them. */
export const optionNames = [
  'Path',
  'Source',
  'ElementName',
  'RelativeSource',
  'Mode',
  'Converter',
  'ConverterParameter',
  'ConverterCulture',
  'StringFormat',
  'FallbackValue',
  'TargetNullValue',
  'UpdateSourceTrigger',
  'UpdateSourceEventName',
  'Delay',
  'Initial',
  'ValidationRules',
] as const;

/** WPF's options that have no meaning here, and are accepted so that its bindings can be pasted. */
export const ignoredOption =
  /^(IsAsync|AsyncState|BindsDirectlyToSource|BindingGroupName|UpdateSourceExceptionFilter|(NotifyOn|ValidatesOn)\w+)$/i;

export const modes = ['OneWay', 'TwoWay', 'OneWayToSource', 'OneTime', 'Default'] as const;
export const triggers = ['PropertyChanged', 'LostFocus', 'Explicit', 'Default'] as const;
export const initialValues = ['Source', 'Target'] as const;
export const relativeModes = ['Self', 'TemplatedParent', 'PreviousData', 'FindAncestor'] as const;

/** The one of `names` that `text` spells in any case; else a syntax error at `position`. */
export function oneOf<T extends string>(
  names: readonly T[],
  text: unknown,
  what: string,
  position?: number,
): T {
  const word = String(text);
  const found = names.find((name) => name.toLowerCase() === word.toLowerCase());
  if (found) return found;
  const hint = suggest(word, names) || ` Use ${names.join(', ')}.`;
  throw new BindingError('syntax', `\`${word}\` is not ${what}.${hint}`, position);
}

export function checkDelay(delay: unknown, position?: number): number {
  if (/^\d{1,9}(\.\d+)?$/.test(String(delay))) return Number(delay);
  throw new BindingError('syntax', 'Delay takes milliseconds, as in `Delay=300`.', position);
}

export function camelCase(option: string): string {
  return option.charAt(0).toLowerCase() + option.slice(1);
}
