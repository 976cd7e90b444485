import type { ReadonlySignal } from '@preact/signals-core';
import type { Converter } from '../base/converter.js';
import type { RelativeMode } from './tree.js';

/** Which way values flow. `Default` leaves it to the target. */
export type BindingMode = 'OneWay' | 'TwoWay' | 'OneWayToSource' | 'OneTime' | 'Default';

/** When an edit is written to the source. */
export type UpdateSourceTrigger = 'PropertyChanged' | 'LostFocus' | 'Explicit' | 'Default';

/** Which side's value a two-way binding starts with. */
export type InitialValue = 'Source' | 'Target';

/** The part of the Standard Schema interface (Zod, Valibot and others) that validation uses. */
export interface StandardSchema {
  readonly '~standard': {
    validate(value: unknown): SchemaResult | Promise<SchemaResult>;
  };
}

interface SchemaResult {
  readonly issues?: readonly { readonly message: string }[];
}

/** Gives a message for a value that is not valid, at once or later. Signals that it reads are tracked. */
export type ValidationRule<T = unknown> =
  | { check(value: T): string | null | undefined | PromiseLike<string | null | undefined> }['check']
  | StandardSchema;

/** An option's value that is itself a binding. See `nested`. */
export class NestedBinding {
  /** Keeps a view model that has a `description` from passing for one. */
  declare readonly kind: 'nested binding';

  constructor(readonly description: BindingDescription | string) {}
}

/** Marks an option's value as a binding, as `{Binding …}` does in markup. It reads the data context. */
export function nested(description: BindingDescription | string): NestedBinding {
  return new NestedBinding(description);
}

type Live<T> = T | ReadonlySignal<T> | NestedBinding;

/** A binding in code: the options of markup, in camelCase. */
export interface BindingDescription {
  /** Where the path starts, instead of the data context. The children of a composite inherit it. */
  readonly source?: unknown;
  readonly path?: Live<string>;
  readonly elementName?: string;
  readonly relativeSource?:
    | RelativeMode
    | { readonly mode?: RelativeMode; readonly ancestorType?: string; readonly ancestorLevel?: number };
  /** The children of a multi-binding. Text is markup. */
  readonly bindings?: readonly (BindingDescription | string)[];
  /** The children of a priority binding. Text is markup. */
  readonly priority?: readonly (BindingDescription | string)[];
  /** Converters that run before `converter`. Text names a resource or a built-in converter. */
  readonly pipes?: readonly { readonly converter: Live<Converter | string>; readonly parameter?: unknown }[];
  readonly converter?: Live<Converter | string>;
  readonly converterParameter?: unknown;
  readonly converterCulture?: Live<string>;
  readonly stringFormat?: Live<string>;
  readonly fallbackValue?: unknown;
  readonly targetNullValue?: unknown;
  readonly mode?: BindingMode;
  readonly updateSourceTrigger?: UpdateSourceTrigger;
  /** One more event on which the target is read. */
  readonly updateSourceEventName?: string;
  /** `Target` writes the target's value to the source once, when it is first bound. */
  readonly initial?: InitialValue;
  /** Milliseconds from the last edit until it is written. */
  readonly delay?: number;
  readonly validationRules?: Live<ValidationRule | string | readonly (ValidationRule | string)[]>;
}
