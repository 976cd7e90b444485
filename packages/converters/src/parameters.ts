import { describeValue, memoize } from '@bindloom/binding-core/internal';
import { isBlank, toNumber } from './values.js';

/** `form` is an example of the converter in use. */
export function badParameter(form: string, parameter: unknown): never {
  const problem =
    parameter === undefined ? 'The parameter is missing' : `Bad parameter ${describeValue(parameter)}`;
  throw new Error(`${problem}. Write it like ${form}.`);
}

/** NaN for null or blank, which a bound parameter is while it loads or is retyped, and is no fault. */
export function numberParameter(parameter: unknown, form: string): number {
  const number = toNumber(parameter);
  return Number.isNaN(number) && (parameter === undefined || !isBlank(parameter))
    ? badParameter(form, parameter)
    : number;
}

/** The same for a count: a whole number from zero up. */
export function countParameter(parameter: unknown, form: string): number {
  const count = numberParameter(parameter, form);
  return count < 0 || count % 1 ? badParameter(form, parameter) : count;
}

/**
 * Makes the reader of a list parameter: `'a;b'`, whose result is kept, or a bound array.
 * `read` gives undefined for a list that will not do.
 */
export function listParameter<T>(
  form: string,
  read: (entries: readonly unknown[]) => T | undefined,
): (parameter: unknown) => T {
  const readText = memoize((text) => read(text.split(';').map((entry) => entry.trim())));
  return (parameter) =>
    (Array.isArray(parameter)
      ? read(parameter)
      : isBlank(parameter)
        ? undefined
        : readText(String(parameter))) ?? badParameter(form, parameter);
}

/** Reads `'low;high'`. An end that is left blank is open. */
export const rangeParameter = (form: string): ((parameter: unknown) => [number, number]) =>
  listParameter(form, (ends): [number, number] | undefined => {
    const [low = NaN, high = NaN] = ends.map((end, index) =>
      isBlank(end) ? (index ? Infinity : -Infinity) : toNumber(end),
    );
    return ends.length === 2 && low <= high ? [low, high] : undefined;
  });

/** The entries of `'key:value;key:value;default'`. */
export interface Table {
  readonly rows: readonly (readonly [key: string, value: string])[];
  readonly otherwise?: string;
}

/** Undefined if an entry other than the last has no key. A `;` at the end is an empty default. */
export function toTable(entries: readonly unknown[]): Table | undefined {
  const rows: [string, string][] = [];
  for (const [index, entry] of entries.map(String).entries()) {
    const colon = entry.indexOf(':');
    if (colon < 0) return index && index === entries.length - 1 ? { rows, otherwise: entry } : undefined;
    rows.push([entry.slice(0, colon).trim(), entry.slice(colon + 1).trim()]);
  }
  return { rows };
}
