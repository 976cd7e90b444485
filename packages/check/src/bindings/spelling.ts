import { distance } from '@bindloom/binding-core/internal';

/**
 * The name that a word is all but certainly a slip for. This is stricter than a suggestion, because it decides
 * whether there is a finding at all: `line2` is not `line1`, nor `lastName` `firstName`.
 */
export function slipFor(word: string, names: Iterable<string>): string | undefined {
  const digits = (text: string): string => text.replace(/\D/g, '');
  if (word.length < 3) return undefined;
  return [...names].find(
    (name) =>
      name.length > 2 &&
      digits(name) === digits(word) &&
      distance(word.toLowerCase(), name.toLowerCase()) < 2,
  );
}
