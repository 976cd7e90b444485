import { isCollection } from '@bindloom/binding-core/internal';

const numericText = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** The number that a value stands for, or NaN. Unlike `Number`, it takes no null, boolean, blank or `0x10`. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'bigint' || (typeof value === 'string' && numericText.test(value))
    ? Number(value)
    : NaN;
}

export const isBlank = (value: unknown): boolean =>
  value == null || (typeof value === 'string' && !value.trim());

export function hasNothing(value: unknown): boolean {
  if (!isCollection(value)) return isBlank(value);
  for (const _ of value) return false;
  return true;
}

/** Truthiness on the way back, where a field or an option gives `false` as text. */
export const isOn = (value: unknown): boolean =>
  typeof value === 'string' ? !/^(false|0|)$/i.test(value.trim()) : Boolean(value);
