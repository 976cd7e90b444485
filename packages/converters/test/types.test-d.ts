import type { Converter, ConverterContext, UnsetValue } from '@bindloom/binding-core';
import { add, converters, count, type MessageName, thresholds } from '@bindloom/converters';
import { expectTypeOf, test } from 'vitest';

declare const context: ConverterContext<never>;

test('converters are typed by input and output', () => {
  expectTypeOf(add.convert(1, context)).toEqualTypeOf<number | null | UnsetValue>();
  expectTypeOf(count(new Set(), context)).toEqualTypeOf<number | null | UnsetValue>();
  // @ts-expect-error An object is no number.
  thresholds({}, context);
});

test('every built-in is a Converter', () => {
  expectTypeOf(converters).toExtend<Readonly<Record<string, Converter>>>();
});

test('messages are named', () => {
  expectTypeOf<'notANumber'>().toExtend<MessageName>();
  expectTypeOf<'notAName'>().not.toExtend<MessageName>();
});
