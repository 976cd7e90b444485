import { type ConverterContext, type ConverterObject, type Locale, UnsetValue } from '../base/converter.js';
import type { Place } from './place.js';
import type { Plan } from './plan.js';

/** A converter, with the context that it is called with. */
export interface Call {
  readonly name: string;
  readonly converter: ConverterObject;
  readonly context: ConverterContext;
}

/** A named point on a value's way. */
export type Waypoint = readonly [name: string, value: unknown];

/**
 * The record of one evaluation. The way back retraces it, so an edit goes to the object that it was typed
 * for, through the converters that showed it, whatever has changed since. The inspector shows it.
 */
export class Reading {
  /** Kept only for the inspector. */
  readonly steps: Waypoint[] | undefined;
  readonly stages: Waypoint[] | undefined;
  readonly children: Reading[] = [];
  /** Where the path ends, if it got as far as its last step. */
  place: Place | undefined;
  negations = 0;
  /** The source's value, and that value after the converters. */
  input: unknown = UnsetValue;
  converted: unknown = UnsetValue;
  /** Undefined if a converter could not be found. */
  calls: readonly Call[] | undefined;
  locale: Locale | undefined;
  format: string | undefined;
  nullValue: unknown = UnsetValue;
  rules: unknown;
  /** The result, before any fallback. */
  value: unknown = UnsetValue;
  /** Why there is no value, where that is no fault. */
  reason: string | undefined;
  pending = false;

  constructor(
    readonly plan: Plan,
    detailed = false,
  ) {
    if (detailed) [this.steps, this.stages] = [[], []];
  }

  /** Starts the reading of a child. */
  child(plan: Plan): Reading {
    const child = new Reading(plan, !!this.steps);
    this.children.push(child);
    return child;
  }

  /** The readings of the plain bindings at the ends of this one. */
  leaves(): Reading[] {
    return this.plan.path ? [this] : this.children.flatMap((child) => child.leaves());
  }
}
