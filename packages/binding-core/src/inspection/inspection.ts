import { DoNothing, UnsetValue } from '../base/converter.js';
import { DEV } from '../base/dev.js';
import { devHooks } from '../base/dev-hooks.js';
import type { Binding } from '../engine/binding.js';
import type { Reading, Waypoint } from '../engine/reading.js';
import type { BindingMode } from '../syntax/description.js';
import { toRaw } from '../view-model/changes.js';

/** A named point on a value's way to the target. */
export interface InspectedValue {
  readonly name: string;
  /** Undefined where there is none. */
  readonly value: unknown;
  /** Set instead of a value when the way stopped here. */
  readonly stopped?: 'UnsetValue' | 'DoNothing';
}

/** How one binding, or one child of a composite, came to its value. */
export interface InspectedReading {
  readonly kind: 'binding' | 'multi' | 'priority';
  /**
   * `unresolved` has no value and no fallback; `pending` waits for a promise; `stale` has missed a change,
   * which only the development build finds.
   */
  readonly status: 'active' | 'fallback' | 'unresolved' | 'pending' | 'stale';
  /** The start of the path, then each step. */
  readonly steps: readonly InspectedValue[];
  /** The value after `!`, after each converter, and after `TargetNullValue` or `StringFormat`. */
  readonly stages: readonly InspectedValue[];
  readonly children: readonly InspectedReading[];
  /** The result, or the fallback. */
  readonly value: unknown;
  /** Why there is no result, or why the target does not show it. */
  readonly reason?: string;
}

/** A snapshot of a binding. */
export interface Inspection extends InspectedReading {
  /** The target's name, as in `style.color`. */
  readonly target: string;
  /** The markup, if it was given as such. */
  readonly text?: string;
  /** The mode in effect. */
  readonly mode: BindingMode;
  /** Validation messages. */
  readonly errors: readonly string[];
  /** If its path starts at an input of a control: the binding that gives that input. */
  readonly through?: Inspection;
}

function inspectValue([name, value]: Waypoint): InspectedValue {
  if (value !== UnsetValue && value !== DoNothing) return { name, value: toRaw(value) };
  return { name, value: undefined, stopped: value === DoNothing ? 'DoNothing' : 'UnsetValue' };
}

function inspectReading(reading: Reading, binding: Binding, problem?: string): InspectedReading {
  const { plan, steps = [], stages = [], children } = reading;
  const result = plan.mode === 'OneWayToSource' ? reading.input : reading.value;
  const failed = result === UnsetValue || (problem !== undefined && !children.length);
  const fallback = failed && plan.fallback ? plan.fallback(binding) : UnsetValue;
  const leaves = reading.leaves();
  const pending = leaves.some((leaf) => leaf.pending);
  const reason =
    problem ?? (failed ? (reading.reason ?? leaves.find((leaf) => leaf.reason)?.reason) : undefined);
  return {
    kind: plan.kind,
    status: !failed ? 'active' : fallback !== UnsetValue ? 'fallback' : pending ? 'pending' : 'unresolved',
    steps: steps.map(inspectValue),
    stages: stages.map(inspectValue),
    children: children.map((child) => inspectReading(child, binding)),
    value: inspectValue(['', failed ? fallback : result]).value,
    ...(reason && { reason }),
  };
}

/** Reads a binding's source again and says how it goes. It writes and reports nothing. */
export function inspectBinding(binding: Binding, target: string): Inspection {
  const { editor, mode, declaration } = binding;
  const inspection: Inspection = {
    target,
    ...(declaration.text !== undefined && { text: declaration.text }),
    mode,
    ...inspectReading(binding.read(true), binding, binding.problem),
    errors: [...(editor?.errors ?? [])],
  };
  return (DEV && (devHooks.inspected?.(binding, inspection) as Inspection | undefined)) || inspection;
}
