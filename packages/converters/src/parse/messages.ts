import type { Locale } from '@bindloom/binding-core';
import { noSuchDate } from '@bindloom/binding-core/internal';

/** `{0}` is what was typed; `{1}` is an example of the right form, or the limit. */
const english = {
  notANumber: 'Enter a number, such as {1}.',
  misplacedSeparator: 'A separator in "{0}" is misplaced or ambiguous. Write it like {1}.',
  notWhole: 'Enter a whole number.',
  outOfRange: 'This number is too large or too small to hold exactly.',
  notABoolean: 'Enter true or false.',
  notADate: 'Enter a date or time like {1}.',
  noSuchDate,
  notADuration: 'Enter a duration like {1}.',
  ambiguousDuration: '"{0}" is ambiguous. Write it like {1}.',
  tooLong: 'Enter at most {1} characters.',
};

/** The names by which a mount's `messages` replace what people see when their text cannot be read. */
export type MessageName = keyof typeof english | 'invalid' | 'tooShort';

export function refuse(name: keyof typeof english, locale: Locale, ...values: unknown[]): never {
  const message = locale.messages?.[name] ?? english[name];
  throw new Error(message.replace(/\{(\d)\}/g, (_, index) => String(values[index] ?? '')));
}
