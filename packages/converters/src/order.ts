import { isDate, momentOf, temporalFrom, temporalOrder, temporalType } from '@bindloom/binding-core/internal';
import { toNumber } from './values.js';

/** A bigint stays one, since `<` compares it with a number exactly. */
const magnitude = (value: unknown): number | bigint =>
  typeof value === 'bigint' ? value : (momentOf(value)?.time ?? temporalOrder(value) ?? toNumber(value));

/** Whether a value can be a limit. Some text can only be read once the `Temporal` value beside it is known. */
export const hasOrder = (value: unknown): boolean =>
  !Number.isNaN(magnitude(value)) ||
  isDate(value) ||
  (typeof value === 'string' && /^-?P|^\d\d-\d\d$|]$/.test(value));

/** Below zero if `a` comes first, above if `b` does, and NaN if they have no order between them. */
export function compare(first: unknown, second: unknown): number {
  const a = temporalFrom(second, first) ?? first;
  const b = temporalFrom(first, second) ?? second;
  const [x, y] = [momentOf(a), momentOf(b)];
  if (x && y) {
    if ((x.shape === 'time') !== (y.shape === 'time')) return NaN;
    // What has no zone is compared with what the other's clock shows.
    const gap = x.exact && y.exact ? x.time - y.time : x.clock - y.clock;
    return gap || x.fields[6] - y.fields[6];
  }
  // A number stands for milliseconds beside a `Date`, and for nothing beside a `Temporal` value.
  if (temporalType(a) !== temporalType(b)) return NaN;
  const [p, q] = [magnitude(a), magnitude(b)];
  return p < q ? -1 : p > q ? 1 : p <= q ? 0 : NaN;
}
