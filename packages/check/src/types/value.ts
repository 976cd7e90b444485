import type ts from 'typescript';

/** A step of a path. A key that is itself bound is undefined. */
export interface Key {
  readonly kind: 'member' | 'index' | 'current';
  readonly key: string | number | undefined;
}

/** What stands at the end of a step. */
export interface Member {
  readonly value: Value;
  readonly readOnly?: boolean;
  /** No type says that it exists, nor that it does not. */
  readonly isAssumed?: boolean;
  /** The properties in the app's code that it may be. */
  readonly properties?: readonly ts.Symbol[] | undefined;
  /** The inputs of controls that it may be. */
  readonly inputs?: readonly object[] | undefined;
}

/** One thing that a value may be, after signals and promises are opened. */
export interface Shape {
  /** How messages name it. */
  label(): string;
  /** Undefined only if there is certainly no such member. */
  member(step: Key): Member | undefined;
  /** For "did you mean". */
  names(): readonly string[];
  /** Its items; undefined if it is no collection. */
  items(): Member | undefined;
  readonly type?: ts.Type;
}

/** All that a value may be, null aside. Undefined means that it may be anything, so nothing is reported. */
export type Value = readonly Shape[] | undefined;

/** A member of which nothing is known. */
export const anything: Member = { value: undefined };

/** A member that no type describes. A binding that reads it counts as unchecked. */
export const assumed: Member = { value: undefined, isAssumed: true };

export function either(values: readonly Value[]): Value {
  return values.length && !values.includes(undefined) ? [...new Set(values.flat() as Shape[])] : undefined;
}

/** Whichever of these members exist, as one. Undefined if none does. */
export function anyOf(candidates: readonly (Member | undefined)[]): Member | undefined {
  const members = candidates.filter((member) => member !== undefined);
  if (members.length < 2) return members[0];
  return {
    value: either(members.map(({ value }) => value)),
    readOnly: members.every(({ readOnly }) => readOnly),
    isAssumed: members.every(({ isAssumed }) => isAssumed),
    properties: members.flatMap(({ properties }) => properties ?? []),
    inputs: members.flatMap(({ inputs }) => inputs ?? []),
  };
}

/** A member that some shape of the value has. */
export function memberOf(value: Value, step: Key): Member | undefined {
  return value ? anyOf(value.map((shape) => shape.member(step))) : assumed;
}

export function named(key: string): Key {
  return { kind: 'member', key };
}

export function itemsOf(value: Value): Member | undefined {
  return value ? anyOf(value.map((shape) => shape.items())) : anything;
}

export function namesOf(value: Value): string[] {
  return value?.flatMap((shape) => shape.names()) ?? [];
}

export function labelOf(value: Value): string {
  return [...new Set(value?.map((shape) => shape.label()))].join(' | ');
}

/** Whether a step may ask for a place in a list. */
export function isPosition({ kind, key }: Key): boolean {
  return kind === 'current' || key === undefined || /^-?\d+$/.test(String(key));
}

/** An array that the engine or a converter makes. */
export function listOf(item: Value): Value {
  return [
    {
      label: () => 'an array',
      member: (step) => (isPosition(step) ? { value: item } : String(step.key) in [] ? anything : undefined),
      names: () => ['length'],
      items: () => ({ value: item }),
    },
  ];
}

/** A plain object that the engine or a converter makes. */
export function recordOf(members: ReadonlyMap<string, Value>): Value {
  const names = [...members.keys()];
  return [
    {
      label: () => `{ ${names.join(', ')} }`,
      member({ key }) {
        if (members.has(String(key))) return { value: members.get(String(key)) };
        return key === undefined || key in {} ? anything : undefined;
      },
      names: () => names,
      items: () => undefined,
    },
  ];
}

export function entryOf(key: Value, value: Value): Value {
  return recordOf(new Map(Object.entries({ key, value })));
}
