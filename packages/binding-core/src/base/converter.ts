/** From a converter: leave the target (or, on the way back, the source) as it is. */
export const DoNothing: unique symbol = Symbol.for('bindloom.DoNothing');
export type DoNothing = typeof DoNothing;

/** From a converter: there is no value. The target shows its fallback; an edit is refused. */
export const UnsetValue: unique symbol = Symbol.for('bindloom.UnsetValue');
export type UnsetValue = typeof UnsetValue;

/** The kind of value that a target takes. */
export type TargetType = 'string' | 'number' | 'boolean' | 'visibility' | 'any';

/** Replacements, by name, for the messages that people see when what they typed cannot be read. */
export type Messages = Readonly<Record<string, string | undefined>>;

/** How numbers and dates are shown and read. */
export interface Locale {
  /** A language tag, such as `de-CH`. */
  readonly culture: string;
  /** The mount's `currency`, if it has one. */
  readonly currency?: string;
  /** The mount's `messages`, if it has any. */
  readonly messages?: Messages;
}

/** What a converter is told beside the value. */
export interface ConverterContext<Parameter = unknown> extends Locale {
  readonly parameter: Parameter;
  readonly targetType: TargetType;
}

/** A converter that may also convert back. */
export interface ConverterObject<In = unknown, Out = unknown, Parameter = unknown> {
  convert(value: In, context: ConverterContext<Parameter>): Out | DoNothing | UnsetValue;
  /** Gets what the target holds, which from a text field is text whatever `convert` gave. */
  convertBack?(value: Out | string, context: ConverterContext<Parameter>): unknown;
  /** A parameter given as text names a resource or a converter, which is looked up first. */
  readonly resourceParameter?: boolean;
  /** For a converter that keeps state: makes the copy that one binding uses. */
  perBinding?(): ConverterObject<In, Out, Parameter>;
  /**
   * Promises that `convert` gives `matchKey(value) === matchKey(parameter)` and reads nothing else.
   * When many rows compare one value with their own, a change then updates only the rows it affects.
   */
  matchKey?(value: unknown): unknown;
}

/** A one-way converter. It is declared as a method so that typed converters fit `Converter`. */
export type ConverterFunction<In = unknown, Out = unknown, Parameter = unknown> = ConverterObject<
  In,
  Out,
  Parameter
>['convert'];

/** Turns a source's value into what a target shows. Signals that it reads are tracked. */
export type Converter<In = unknown, Out = unknown, Parameter = unknown> =
  ConverterFunction<In, Out, Parameter> | ConverterObject<In, Out, Parameter>;
