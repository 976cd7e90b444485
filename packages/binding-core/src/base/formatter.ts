import type { Locale } from './converter.js';
import type { TemporalLike } from './temporal.js';

/** The types that text can be read as. */
export type SourceType = 'string' | 'number' | 'bigint' | 'boolean' | 'date';

export interface ParseOptions extends Locale {
  /** The wanted type. Without it the format decides; without either, text stays text. */
  readonly type?: SourceType;
  /** The `StringFormat` that the text was shown with. */
  readonly format?: string;
  /** The last non-null value that was shown. A date takes its kind from it, and the parts that the text leaves out. */
  readonly previous?: unknown;
}

/**
 * All that the engine knows of formatting. It takes one from the `formatter` property of the converter
 * named `format`, so that a bundle without that converter carries no formatting code.
 */
export interface Formatter {
  /** Applies a `StringFormat`. A bad format throws an error that shows the right form. */
  format(format: string, values: readonly unknown[], locale: Locale, isAddress?: boolean): string;
  /** Shows a value without a format, such that `parse` reads it back. */
  display(value: number | bigint | Date | TemporalLike, locale: Locale): string;
  /** Reads typed text; blank is null unless text is wanted. Throws an error for the person who typed. */
  parse(text: string, options: ParseOptions): unknown;
}
