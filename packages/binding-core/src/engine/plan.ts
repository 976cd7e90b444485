import { DoNothing, UnsetValue } from '../base/converter.js';
import type { Fault } from '../base/diagnostics.js';
import type { Subscription } from '../base/tracking.js';
import type { BindingMode, InitialValue, UpdateSourceTrigger } from '../syntax/description.js';
import type { Reference } from '../syntax/tree.js';
import type { StepKind } from './members.js';
import type { Scope } from './scope.js';

/** The promises that one binding has met. `part` is a step or a stage, and `inputs` what it made its promise from. */
export interface Awaiter {
  /** Whether the latest run stopped at a promise, and why. */
  readonly blockedBy: 'pending' | 'rejected' | undefined;
  /** The promise's value; `UnsetValue` while it is pending; a throw if it was rejected. */
  result(promise: PromiseLike<unknown>): unknown;
  remember(part: object, inputs: readonly unknown[], promise: PromiseLike<unknown>): void;
  recall(part: object, inputs: readonly unknown[]): PromiseLike<unknown> | undefined;
  /** Runs again with the promises of the last run. `restart` gives that run's subscription. */
  resume(restart: () => Subscription | undefined): void;
  /** Before each run. */
  begin(): void;
  clear(): void;
}

/** Where a plan is being evaluated: in practice, a live binding. */
export interface Site {
  readonly scope: Scope;
  /** The element or object that the binding is on. */
  readonly anchor: object;
  readonly target?: { readonly isAddress?: boolean };
  /** Present once the binding has met a promise. */
  readonly awaited: Awaiter | undefined;
  awaiting(): Awaiter;
  /** The data context `level` steps out. The binding reads again when that context is replaced. */
  contextAt(level: number): unknown;
  /** A value that this binding keeps for a part of its plan. */
  keep<T>(part: Stage | Plan, make: () => T): T;
  fault(fault: Fault): void;
  report(fault: Fault): void;
}

/** Gives the value of an option, or `UnsetValue`. */
export type Operand = (site: Site) => unknown;

export interface Step {
  readonly kind: StepKind;
  /** An operand if data chooses it, as a bound key or as a step of a bound path. */
  readonly key: string | number | Operand;
  readonly optional: boolean;
  /** What to say if there is no such member. */
  readonly advice?: string | undefined;
}

export interface Path {
  readonly negations: number;
  /** An operand, or the level of a data context. */
  readonly origin: Operand | number;
  /** How the origin is written, for the inspector. */
  readonly originName: string;
  readonly steps: readonly Step[];
}

/** One converter of a binding. */
export interface Stage {
  readonly name: string;
  readonly converter: Operand;
  readonly parameter: Operand | undefined;
}

/** A description, checked and made ready to run. It holds no state, so all rows of a list share one. */
export interface Plan {
  readonly kind: 'binding' | 'multi' | 'priority';
  /** For a plain binding: its path, or a function that gives it when the path is itself bound. */
  readonly path: Path | ((site: Site) => Path | undefined) | undefined;
  readonly children: readonly Plan[];
  readonly stages: readonly Stage[];
  readonly culture: Operand | undefined;
  readonly format: Operand | undefined;
  readonly fallback: Operand | undefined;
  readonly nullValue: Operand | undefined;
  readonly rules: Operand | undefined;
  readonly mode: BindingMode;
  readonly trigger: UpdateSourceTrigger;
  readonly delay: number;
  readonly initial: InitialValue | undefined;
  /** One more event on which the target is read. */
  readonly event: string | undefined;
  /** Something stands in for a missing member, so that is no fault. */
  readonly lenient: boolean;
}

/** The operand that finds something in the page. */
export function locator(reference: Reference): Operand {
  return (site) => site.scope.environment.locate(reference, site);
}

/** Whether a result stops the value's way to the target. */
export function isHalt(value: unknown): boolean {
  return value === UnsetValue || value === DoNothing;
}
