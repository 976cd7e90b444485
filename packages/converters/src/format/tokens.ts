import { BindingError } from '@bindloom/binding-core';

/** One piece of a custom format: a `symbol` with a meaning, or else literal `text`. */
export interface Token {
  readonly symbol: string;
  readonly text: string;
}

export function badFormat(format: string, form: string): never {
  throw new Error(`Bad format \`${format}\`. ${form}.`);
}

export function withinLimit(what: string, size: number, limit: number): number {
  if (Math.abs(size) > limit) throw new BindingError('limit', `A format's ${what} is at most ${limit}.`);
  return size;
}

/** Splits a custom format into its `symbols`, and plain, quoted or escaped text. */
export function tokenize(format: string, symbols: RegExp): Token[] {
  const pieces = new RegExp(`(${symbols.source})|\\\\(.)|'([^']*)'|"([^"]*)"|([^\\\\'"])|.`, 'gs');
  return Array.from(format.matchAll(pieces), ([, symbol = '', ...texts]) => {
    if (!symbol && texts.every((text) => text === undefined)) {
      badFormat(format, "Write literal text as 'text' or \\c");
    }
    return { symbol, text: texts.join('') };
  });
}

/** A custom format with a space for each piece of quoted or escaped text. */
export const unquoted = (format: string): string => format.replace(/\\.|'[^']*'|"[^"]*"/gs, ' ');
