import { DoNothing, type Locale, UnsetValue } from '../base/converter.js';
import { isEmptied, typeOf } from '../base/source-type.js';
import type { Target } from '../base/target.js';
import { isObject } from '../base/values.js';
import type { Environment } from '../engine/environment.js';
import { canWrite, type Place } from '../engine/place.js';
import type { Reading } from '../engine/reading.js';
import { sameValue } from '../view-model/changes.js';

/** A value on its way into a place. */
export interface Write {
  readonly place: Place;
  readonly value: unknown;
  /** What the place held, to put back if another write of the same edit fails. */
  readonly before: unknown;
}

/** A value, and the rules that it must pass. */
export type Check = readonly [value: unknown, rules: unknown];

/** What an edit would do. */
export interface Proposal {
  readonly writes: Write[];
  readonly checks: Check[];
}

type TargetTraits = Pick<Target, 'type' | 'localized' | 'implies'>;

/** The message for a value that was refused without one. */
export function invalidMessage(locale: Locale | undefined, english = 'This value is not valid.'): string {
  return locale?.messages?.invalid ?? english;
}

/** Why a reading cannot be written back; undefined if it can, or if an unresolved path leaves that open. */
export function whyReadOnly(reading: Reading): string | undefined {
  const { plan, calls, place, children } = reading;
  const oneWay = calls?.find(({ converter }) => !converter.convertBack);
  if (oneWay) return `\`${oneWay.name}\` has no convertBack`;
  if (plan.path)
    return place && !canWrite(place) && reading.input !== UnsetValue ? 'its source is read-only' : undefined;
  if (plan.kind === 'multi' && plan.format && !plan.stages.length)
    return 'a format of several values cannot be read back';
  const routes = plan.kind === 'multi' ? children : children.slice(-1);
  return routes.some(takesWrites) ? undefined : 'no child can be written';
}

function takesWrites(child: Reading): boolean {
  return child.plan.mode !== 'OneWay' && child.plan.mode !== 'OneTime' && !whyReadOnly(child);
}

/** A value as it is remembered. Of an object only the type matters, and it must not be kept alive. */
function sample(value: unknown): unknown {
  return typeOf(value) ? value : {};
}

/** The last non-null value of a plan before and after its converters, and the same for its children. */
interface TypeMemory {
  readonly key?: unknown;
  input?: unknown;
  converted?: unknown;
  children?: TypeMemory[];
}

function remember(
  { place, input, converted, children }: Reading,
  before: TypeMemory | undefined,
): TypeMemory {
  // A path or a key that comes from data may lead to another member, of another type.
  const last: TypeMemory =
    before && (!place || sameValue(place.key, before.key)) ? before : { key: place?.key };
  if (!isEmptied(input, last.input) && input !== UnsetValue) last.input = sample(input);
  if (!isEmptied(converted, last.converted) && typeof converted !== 'symbol')
    last.converted = sample(converted);
  for (const [index, child] of children.entries()) {
    last.children ??= [];
    last.children[index] = remember(child, last.children[index]);
  }
  return last;
}

/** The way from a target's value to the writes that it means. It remembers the source's types. */
export class WriteBack {
  readonly #environment: Environment;
  #last: TypeMemory | undefined;

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  remember(reading: Reading): void {
    this.#last = remember(reading, this.#last);
  }

  /** Throws an error for the person who typed if the value cannot be taken. */
  propose(reading: Reading, value: unknown, target: TargetTraits): Proposal {
    const proposal: Proposal = { writes: [], checks: [] };
    this.#retrace(reading, value, target, proposal, this.#last);
    return proposal;
  }

  #retrace(
    reading: Reading,
    edited: unknown,
    target: TargetTraits,
    proposal: Proposal,
    last: TypeMemory = {},
  ): void {
    const { plan, calls, place, format, nullValue, children } = reading;
    const locale = reading.locale as Locale;
    if (!calls || edited === DoNothing || (plan.path && !(place && canWrite(place)))) return;
    let value = edited;
    // A `number` input's text goes to a converter or a format as a number. Written straight to the source it stays
    // text, since a text source may want `007` as it is.
    if (target.implies === 'number' && value && (calls.length || format !== undefined || !place))
      value = Number(value);

    if (
      nullValue !== UnsetValue &&
      (sameValue(value, nullValue) || (!isObject(value) && String(value) === String(nullValue ?? '')))
    ) {
      value = null;
    } else if (format !== undefined && typeof value === 'string') {
      // The format was applied last, so it is read back first.
      const previous = last.converted ?? (calls.length ? undefined : last.input);
      value = this.#environment.formatter.parse(value, {
        ...locale,
        type: typeOf(previous),
        format,
        previous,
      });
    }
    for (const { converter, context } of [...calls].reverse()) {
      value = converter.convertBack?.(value, context);
      if (value === DoNothing) return;
      if (value === UnsetValue || Number.isNaN(value)) throw new Error(invalidMessage(locale));
    }
    if (reading.negations) {
      value = Boolean(value) === (reading.negations % 2 === 0);
      // A boolean cannot stand in for an object: false takes the object away, and true has none to give.
      // A source that has only ever been null may be waiting for one, and is false already.
      const heldObject = isObject(last.input);
      if (value ? heldObject : last.input === undefined) return;
      if (heldObject) value = null;
    }

    if (place) {
      value = this.#toSourceType(
        value,
        last.input,
        calls.length ? { ...target, type: 'string', implies: undefined } : target,
        locale,
      );
      proposal.writes.push({ place, value, before: reading.input });
    } else if (plan.kind === 'priority') {
      this.#retrace(
        children.at(-1) as Reading,
        value,
        target,
        proposal,
        last.children?.[children.length - 1],
      );
    } else {
      if (!Array.isArray(value) || value.includes(UnsetValue)) throw new Error(invalidMessage(locale));
      const slot = { localized: target.localized, type: 'string' } as const;
      for (const [index, child] of children.entries()) {
        if (index < value.length && takesWrites(child))
          this.#retrace(child, value[index], slot, proposal, last.children?.[index]);
      }
    }
    if (reading.rules) proposal.checks.push([value, reading.rules]);
  }

  #toSourceType(value: unknown, previous: unknown, target: TargetTraits, locale: Locale): unknown {
    const type = typeOf(previous) ?? target.implies;
    const from = typeOf(value);
    if (value === '' && type !== 'string') return null;
    if (!type || !from || from === type || from === 'date') return value;
    // A choice among typed values gives exactly the value that was chosen.
    if (from !== 'string' && (target.type ?? 'any') === 'any' && !target.implies) return value;
    if (type === 'string') return String(value);
    if (from === 'boolean') return type === 'number' ? Number(value) : value;
    if (from !== 'string' && (type === 'boolean' || type === 'date')) return value;
    const culture = from === 'string' && target.localized ? locale.culture : 'en-US';
    return this.#environment.formatter.parse(String(value), { ...locale, culture, type, previous });
  }
}
