import { memoize } from '@bindloom/binding-core/internal';

/**
 * Wraps a function of a culture and options, such as one that makes an `Intl` formatter, in a bounded
 * cache. Making a formatter costs about as much as using it a hundred times.
 */
export function perCulture<Options, Made>(
  make: (culture: string, options: Options) => Made,
): (culture: string, options: Options) => Made {
  const cached = memoize((key) => make(...(JSON.parse(key) as [string, Options])));
  return (culture, options) => cached(JSON.stringify([culture, options]));
}

export const numberFormat = /* @__PURE__ */ perCulture(
  (culture, options: Intl.NumberFormatOptions) => new Intl.NumberFormat(culture, options),
);

/** Always in UTC, because a cached formatter would keep the time zone that it was made in. */
export const dateFormat = /* @__PURE__ */ perCulture(
  (culture, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(culture, { ...options, calendar: 'gregory', timeZone: 'UTC' }),
);

export const partOf = (parts: readonly { type: string; value: string }[], type: string): string =>
  parts.find((part) => part.type === type)?.value ?? '';

export interface NumberSymbols {
  readonly decimal: string;
  readonly group: string;
  readonly minus: string;
  readonly currency: string;
  /** The size of every group but the last, which is 3: 2 in India, 3 elsewhere. */
  readonly groupSize: number;
}

/** Some cultures write money with other marks than plain numbers, hence the options. */
export const numberSymbols = /* @__PURE__ */ perCulture(
  (culture, options: Intl.NumberFormatOptions): NumberSymbols => {
    const parts = numberFormat(culture, { ...options, minimumFractionDigits: 1 }).formatToParts(-123456789);
    return {
      decimal: partOf(parts, 'decimal'),
      group: partOf(parts, 'group'),
      minus: partOf(parts, 'minusSign'),
      currency: partOf(parts, 'currency'),
      groupSize: parts.filter((part) => part.type === 'integer').length > 3 ? 2 : 3,
    };
  },
);

export const decimalMark = /* @__PURE__ */ memoize((culture) => numberSymbols(culture, {}).decimal);
