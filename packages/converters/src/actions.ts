import type { ConverterContext } from '@bindloom/binding-core';
import { assignment, isObject } from '@bindloom/binding-core/internal';

interface Action {
  execute(parameter?: unknown): void;
}

/** A command that negates the value at the path. An object gives way to null, as it does on the way back of `!a`. */
export const toggle = (_value: unknown): Action => assignment((held) => (isObject(held) ? null : !held));

/** A command that writes the converter's parameter to the path, or else its own. */
export const set = (_value: unknown, { parameter: given }: ConverterContext): Action =>
  assignment((held, parameter) => {
    const value = given === undefined ? parameter : given;
    // Markup cannot tell 1 from '1'.
    return typeof held === 'string' && typeof value === 'number' && given !== undefined
      ? String(value)
      : value;
  });
