// Arithmetic as on paper: 0.1 + 0.2 is 0.3 and 0.07 × 100 is 7, since people see the results.
import { fractionDigits, toDecimal } from './decimal.js';

/** A sum has no more decimal places than its terms. */
export function plus(a: number, b: number): number {
  const sum = a + b;
  if (Number.isInteger(sum) || !Number.isFinite(sum)) return sum;
  const places = Math.max(fractionDigits(toDecimal(a)).length, fractionDigits(toDecimal(b)).length);
  return places > 100 ? sum : Number(sum.toFixed(places));
}

/** A product or quotient that is within rounding error of a shorter number is that number. */
export function tidy(result: number): number {
  // Most results have few places, and so are as short as they get.
  if (Math.abs(result) < 1e10 && Math.round(result * 1e4) / 1e4 === result) return result + 0;
  const short = Number(result.toPrecision(14));
  const near = Math.abs(short - result) <= Math.abs(result) * 2 * Number.EPSILON;
  return near && !Number.isSafeInteger(result) ? short : result + 0;
}
