import type { ConverterContext, DoNothing, UnsetValue } from '@bindloom/binding-core';

/** A number, or something that stands for one. Text is in JavaScript's notation, as data is. */
export type Numeric = number | bigint | string;

/** A value that may be missing. */
export type Maybe<T> = T | null | undefined;

/** A list: as text with `;` between the entries, or as an array. */
export type List<T = unknown> = string | readonly T[];

/** A built-in converter that only converts. */
export type OneWay<In, Out, Parameter = unknown> = (
  value: In,
  context: ConverterContext<Parameter>,
) => Out | UnsetValue;

/** A built-in converter that also converts back. */
export interface TwoWay<In, Out, Parameter = unknown, Back = In> {
  convert(value: In, context: ConverterContext<Parameter>): Out | UnsetValue;
  convertBack(value: Out | string, context: ConverterContext<Parameter>): Back | DoNothing | UnsetValue;
}
