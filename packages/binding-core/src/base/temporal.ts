// `Temporal` values, native or from a polyfill. They are known by their tag, so no global is needed.

/** A value of any `Temporal` type. */
export interface TemporalLike {
  readonly [Symbol.toStringTag]: `Temporal.${string}`;
}

/** The parts of the `Temporal` types that Bindloom uses. Each type has only some of them. */
export interface TemporalValue {
  readonly [Symbol.toStringTag]: string;
  readonly epochNanoseconds: bigint;
  readonly epochMilliseconds: number;
  readonly offsetNanoseconds: number;
  readonly hour: number;
  add(duration: object): TemporalValue;
  toInstant?(): TemporalValue;
  toZonedDateTime(zone: string): TemporalValue;
  toPlainDate(fields: object): TemporalValue;
  since(other: string): TemporalValue;
  total(options: object): number;
}

/** The name of a `Temporal` value's type, such as `PlainDate`; undefined for any other value. */
export function temporalType(value: unknown): string | undefined {
  const tag = typeof value === 'object' && (value as Partial<TemporalValue> | null)?.[Symbol.toStringTag];
  return typeof tag === 'string' && tag.startsWith('Temporal.') ? tag.slice(9) : undefined;
}

/** Reads ISO text as the `Temporal` type of `model`; undefined if either is something else. */
export function temporalFrom(model: unknown, text: unknown): unknown {
  if (typeof text !== 'string' || !temporalType(model)) return undefined;
  try {
    return (model as { constructor: { from(text: string): unknown } }).constructor.from(text);
  } catch {
    return undefined;
  }
}

/** Text that equal `Temporal` values share; undefined for any other value. */
export function temporalText(value: unknown): string | undefined {
  return temporalType(value) && String(value);
}

/** A number that puts `Temporal` values of one type in order; undefined for any other value. */
export function temporalOrder(value: unknown): number | bigint | undefined {
  const time = value as TemporalValue;
  switch (temporalType(value)) {
    case undefined:
      return undefined;
    case 'Duration':
      // Months and years need a date to count from.
      return time.total({ unit: 'nanoseconds', relativeTo: '2000-01-01' });
    case 'PlainTime':
      return temporalOrder(time.since('00:00'));
    case 'PlainYearMonth':
    case 'PlainMonthDay':
      // Each takes the field that it lacks. 2000 was a leap year.
      return temporalOrder(time.toPlainDate({ year: 2000, day: 1 }));
    default:
      return time.epochNanoseconds ?? time.toZonedDateTime('UTC').epochNanoseconds;
  }
}
