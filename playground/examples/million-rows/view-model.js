import { signal, virtualItems } from 'bindloom';

/** @param {number} number */
function factors(number) {
  const primes = [];
  let rest = number;
  for (let divisor = 2; divisor * divisor <= rest; divisor++) {
    for (; rest % divisor === 0; rest /= divisor) primes.push(divisor);
  }
  return rest > 1 ? [...primes, rest] : primes;
}

export class Numbers {
  // In a signal, the items are not watched one by one.
  numbers = signal(Array.from({ length: 1_000_000 }, (_, index) => index + 1));
  /** @type {number | null} */
  chosen = null;
}

export const options = { targets: { virtualItems }, resources: { factors } };
export default new Numbers();
