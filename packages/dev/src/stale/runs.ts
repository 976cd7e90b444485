// Notes what each binding read and gave when it last ran. It only listens, and runs nothing.

import { UnsetValue } from '@bindloom/binding-core';
import {
  type Binding,
  devHooks,
  findChanges,
  findProperty,
  IterateKey,
  isDate,
  isMap,
  isObject,
  isPageObject,
  isPlainObject,
  isStandardCollection,
  isWatchedField,
  kindOf,
  type Site,
  toRaw,
} from '@bindloom/binding-core/internal';
import { Computed, Signal, untracked } from '@preact/signals-core';
import { type Contents, withContents } from './contents.js';

/** A step of a path. A field can be read again with none of the app's code run. */
export interface Step {
  readonly holder: unknown;
  readonly key: unknown;
  readonly value: unknown;
  readonly isField: boolean;
}

/** What a date or a collection held, and how many of its changes had been heard by then. */
export interface Snapshot {
  readonly contents: Contents;
  readonly version: number | undefined;
}

/** One evaluation of a binding. */
export class Run {
  readonly steps: Step[] = [];
  /** The dates and collections whose inside it may have used. */
  readonly used = new Set<object>();
  /** It is not meant to follow all that it read, as with a `OneTime` child. */
  isPartial = false;
  /** It went into something that the app has passed to `unobserved`. */
  isUnobserved = false;
  /** What the binding showed, in the form that `shownBy` gives. */
  shown: unknown;

  constructor(readonly site: Site) {}
}

/** The run of a binding that has not ended. */
export type RecordedRun = Run & { readonly site: Binding };

/** By element and declaration, because a row drops a binding that has nothing to hear, and makes it again if asked. */
const kept = new WeakMap<object, Map<object, RecordedRun>>();
/** The newest of each object, which all its readers share. */
export const snapshots = new WeakMap<object, Snapshot>();
/** The runs under way, innermost last. */
const running: Run[] = [];

export function lastRunOf({ anchor, declaration }: Binding): RecordedRun | undefined {
  return kept.get(anchor)?.get(declaration);
}

export const notAField: unique symbol = Symbol();

/** A field's value, or `UnsetValue` if there is no such member. */
export function fieldAt(holder: unknown, key: unknown): unknown {
  const raw = toRaw(holder);
  if (!isObject(raw) || isPageObject(raw)) return notAField;
  if (isMap(raw) && Map.prototype.has.call(raw, key)) return toRaw(Map.prototype.get.call(raw, key));
  if (isObject(key)) return UnsetValue;
  const property = findProperty(raw, key as string);
  if (!property) return UnsetValue;
  if (isWatchedField(property)) return toRaw(property.get?.call(raw));
  return 'value' in property ? toRaw(property.value) : notAField;
}

export function snapshotOf(object: object): Snapshot {
  return {
    contents: withContents(object) as Contents,
    version: findChanges(object)?.find(IterateKey)?.peek(),
  };
}

function isUnobserved(value: unknown): boolean {
  return findChanges(toRaw(value))?.watching === 'never';
}

/** Gives the run that `evaluate` makes at a site. */
export function recording(site: Site, evaluate: () => unknown): Run {
  const run = new Run(site);
  running.push(run);
  try {
    run.shown = evaluate();
  } finally {
    running.pop();
  }
  return run;
}

/** The targets that show what an object holds. Any other hands it on, or knows it by its identity. */
const showsContents = /^(items|virtual-?items|selected-?items|group|class|style)$/i;

export function nameOf({ declaration }: Binding): string {
  return (declaration as { name?: string }).name ?? '';
}

/** What to compare for a binding whose source gave `value`, for which its target gets `prepared`. */
export function shownBy(binding: Binding, value: unknown, prepared: () => unknown): unknown {
  const { target, editor } = binding;
  if (typeof value === 'symbol') return value;
  if (nameOf(binding) === 'command' || !(target.prepare || editor)) return comparable(prepared(), false);
  return comparable(value, showsContents.test(nameOf(binding)));
}

function comparable(value: unknown, byContents: boolean): unknown {
  return isDate(value) || (byContents && isData(toRaw(value))) ? withContents(value) : toRaw(value);
}

function isData(value: unknown): value is object {
  return isDate(value) || isStandardCollection(value) || isPlainObject(value);
}

/** Whether a binding is meant to show what its source holds at every moment. */
function followsSource({ target, declaration }: Binding): boolean {
  const { mode } = declaration.plan;
  return kindOf(target) !== 'event' && mode !== 'OneTime' && mode !== 'OneWayToSource';
}

function runEnded(binding: Binding, value: unknown, prepared: unknown): RecordedRun | undefined {
  const run = running.pop() as RecordedRun;
  if (!followsSource(binding) || binding.disposed) return undefined;
  const { anchor, declaration, target } = binding;
  const { stages, format } = declaration.plan;
  // Rows that share a comparison do not run when what they compare with changes between two other rows.
  run.isPartial ||= !!declaration.shortcut;
  run.shown = shownBy(binding, value, () => prepared);
  const last = run.steps.at(-1)?.value;
  // What converters were given, where that is known without running a computed.
  const input = toRaw(
    !stages.length && !format
      ? value
      : last instanceof Signal && !(last instanceof Computed)
        ? last.peek()
        : last,
  );
  const isRead = target.type === 'string' || showsContents.test(nameOf(binding));
  if (
    isDate(input)
      ? isRead || stages.length || format || target.prepare
      : isData(input) && (isRead || stages.length)
  )
    run.used.add(input as object);
  for (const object of run.used) snapshots.set(object, snapshotOf(object));
  kept.set(anchor, (kept.get(anchor) ?? new Map()).set(declaration, run));
  return run;
}

/** Starts to listen. `noted` gets each run that is kept. */
export function noteRuns(noted: (run: RecordedRun) => void): void {
  const runAt = (site: object): Run | undefined =>
    running.at(-1)?.site === site ? running.at(-1) : undefined;
  devHooks.runStarted = (binding: Binding) => running.push(new Run(binding));
  devHooks.runEnded = (binding: Binding, value, prepared) => {
    const run = untracked(() => runEnded(binding, value, prepared));
    if (run) noted(run);
  };
  devHooks.bindingEnded = ({ anchor, declaration, scope }: Binding) => {
    const runs = kept.get(anchor);
    if (runs?.get(declaration)?.site.scope === scope) runs.delete(declaration);
  };
  devHooks.stepRead = (site, holder, key, read) => {
    const run = runAt(site);
    if (!run) return;
    const value = toRaw(read);
    // A proxy of the app's own may give what no field holds.
    run.steps.push({ holder, key, value, isField: untracked(() => Object.is(fieldAt(holder, key), value)) });
    run.isUnobserved ||= isUnobserved(holder) || isUnobserved(value);
  };
  devHooks.readOnce = (site) => {
    const run = runAt(site);
    if (run) run.isPartial = true;
  };
  devHooks.handedOver = (value) => {
    const run = running.at(-1);
    if (run) run.isUnobserved ||= isUnobserved(value);
    if (!isDate(value) && !isStandardCollection(value)) return;
    // A computed or an effect has read it afresh, perhaps because of a `notify`.
    if (run) run.used.add(value);
    else snapshots.delete(value);
  };
}
