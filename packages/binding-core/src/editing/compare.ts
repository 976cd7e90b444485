import { isSet } from '../base/values.js';
import type { Reading } from '../engine/reading.js';
import { sameValue } from '../view-model/changes.js';
import type { Write } from './write-back.js';
import { samePlace } from './write-place.js';

/** An empty list that all can share, since most fields have no edits and no errors. */
export const none: readonly never[] = [];

function everyLeaf(a: Reading, b: Reading, alike: (a: Reading, b: Reading) => boolean): boolean {
  if (a.plan.path) return alike(a, b);
  const [these, those] = [a.leaves(), b.leaves()];
  return these.length === those.length && these.every((leaf, index) => alike(leaf, those[index] as Reading));
}

/** Whether two readings are of the same record. */
export function samePlaces(a: Reading, b: Reading): boolean {
  return everyLeaf(a, b, (x, y) => samePlace(x.place, y.place));
}

export function sameInputs(a: Reading, b: Reading): boolean {
  return everyLeaf(a, b, (x, y) => sameValue(x.input, y.input));
}

/** Whether two readings write numbers, dates and messages alike. */
export function sameLocale({ locale: a }: Reading, { locale: b }: Reading): boolean {
  return a?.culture === b?.culture && a?.currency === b?.currency && a?.messages === b?.messages;
}

/** Whether the source holds what a write put there. */
export function holds(reading: Reading, { place, value }: Write): boolean {
  return reading.leaves().some((leaf) => samePlace(leaf.place, place) && sameValue(leaf.input, value));
}

/** What a person would take a value for: a list of items, with nothing for null or empty text. */
export function itemsIn(value: unknown): unknown[] {
  if (Array.isArray(value) || isSet(value)) return [...value];
  return value == null || value === '' ? [] : [value];
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => sameValue(item, b[index])));
}

/** Whether a write would make a difference that a person could see. */
export function changesSource({ value, before }: Write): boolean {
  return !sameItems(itemsIn(value), itemsIn(before));
}
