/**
 * A number as decimal digits: 0.`digits` × 10^`point`. Rounding and scaling these is exact, which
 * arithmetic on doubles is not. `digits` has no zero at either end, so for zero it is empty.
 */
export interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly point: number;
}

function normalized(negative: boolean, digits: string, point: number): Decimal {
  const start = digits.search(/[1-9]/);
  if (start < 0) return { negative: false, digits: '', point: 0 };
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return { negative, digits: digits.slice(start, end), point: point - start };
}

/** The digits of a finite number, or of text in JavaScript's notation, times 10^`shift`. */
export function toDecimal(value: number | bigint | string, shift = 0): Decimal {
  const [mantissa = '', exponent = 0] = String(value).split('e');
  const [whole = '', fraction = ''] = mantissa.replace('-', '').split('.');
  return normalized(mantissa[0] === '-', whole + fraction, whole.length + Number(exponent) + shift);
}

/** Keeps `count` leading digits. A half rounds away from zero. */
export function keepDigits(decimal: Decimal, count: number): Decimal {
  const { negative, digits, point } = decimal;
  if (count >= digits.length) return decimal;
  const kept = digits.slice(0, Math.max(count, 0));
  const rounded = String(BigInt(kept) + (digits.charAt(count) >= '5' ? 1n : 0n));
  return normalized(negative, rounded, point + rounded.length - kept.length);
}

export const keepPlaces = (decimal: Decimal, places: number): Decimal =>
  keepDigits(decimal, decimal.point + places);

/** The digits before the decimal mark; none for a number below one. */
export const wholeDigits = ({ digits, point }: Decimal): string =>
  point > 0 ? digits.slice(0, point).padEnd(point, '0') : '';

export const fractionDigits = ({ digits, point }: Decimal): string =>
  point < 0 ? '0'.repeat(-point) + digits : digits.slice(point);

export const fromDecimal = ({ negative, digits, point }: Decimal): number =>
  Number(`${negative ? '-' : ''}0.${digits}e${point}`);

/** The whole number nearest to a value times 10^`shift`. */
export function scaled(value: number | bigint | string, shift: number): bigint {
  const rounded = keepPlaces(toDecimal(value, shift), 0);
  return BigInt(wholeDigits(rounded)) * (rounded.negative ? -1n : 1n);
}
