// The second rule: evaluates a binding again, with the app's getters and converters, and compares the result.
import { type ConverterObject, DoNothing, UnsetValue } from '@bindloom/binding-core';
import {
  type Awaiter,
  type Binding,
  devHooks,
  evaluate,
  findConverter,
  isPageObject,
  type Plan,
  type Scope,
  type Site,
  type Stage,
  signalWrites,
  toTargetType,
} from '@bindloom/binding-core/internal';
import { converters } from '@bindloom/converters';
import { canRun, parameterOf, toHandler, withOwner } from '@bindloom/dom/internal';
import { untracked } from '@preact/signals-core';
import { isExempt } from './check.js';
import { describeBoth, isSame } from './contents.js';
import { codeHint } from './hint.js';
import { nameOf, type RecordedRun, type Run, recording, shownBy } from './runs.js';

/** The declarations that are never evaluated again. In a template, that goes for all rows. */
const leftOut = new WeakSet<object>();

const builtIn = new Set<unknown>(Object.values(converters));

/** Stands in for a binding, so that an evaluation subscribes to nothing and reports nothing. */
class SilentSite implements Site, Awaiter {
  readonly scope: Scope;
  readonly anchor: object;
  readonly target: object;
  readonly awaited = this;
  readonly blockedBy = undefined;
  /** It met something whose value says nothing about the page. */
  isInconclusive = false;
  /** The object that the last step was read from. */
  holder: unknown;

  constructor(private readonly binding: Binding) {
    this.scope = binding.scope;
    this.anchor = binding.anchor;
    this.target = binding.target;
  }

  /** The engine asks this before each step and each converter. */
  recall(part: object, [holder]: readonly unknown[]): undefined {
    if ('key' in part) this.holder = holder;
    const converter = 'key' in part ? undefined : (findConverter(part as Stage, this) as ConverterObject);
    // An element's size changes with no word, the clock moves on, and a converter's own copy has a memory.
    this.isInconclusive ||= converter
      ? converter === (converters.relativeTime as unknown) ||
        (!builtIn.has(converter) && !!converter.perBinding)
      : isPageObject(holder);
    if (this.isInconclusive) throw new Error('The evaluation ends here.');
  }

  result(promise: PromiseLike<unknown>): unknown {
    this.isInconclusive = true;
    // Nobody else knows of this one.
    if (promise instanceof Promise) promise.catch(() => {});
    return UnsetValue;
  }

  contextAt(level: number): unknown {
    return this.scope.frameAt(level)?.context;
  }

  keep<T>(part: Stage | Plan, make: () => T): T {
    const kept = this.binding.keep(part, make);
    // The engine may fill in the value of a `OneTime` child. It shares the converters, as `each` keeps its results.
    return 'mode' in part ? { ...kept } : kept;
  }

  awaiting(): Awaiter {
    return this;
  }

  fault(): void {}
  report(): void {}
  remember(): void {}
  resume(): void {}
  begin(): void {}
  clear(): void {}
}

function prepare(binding: Binding, value: unknown, site: SilentSite): unknown {
  if (nameOf(binding) !== 'command')
    return toTargetType(value, binding.target, binding.declaration.plan, site);
  const handler = withOwner(toHandler(value), () => site.holder);
  return canRun(handler, parameterOf(binding as Parameters<typeof parameterOf>[0]));
}

/** Undefined if the run wrote watched state, or its result cannot be compared. */
function runAgain(binding: Binding): Run | undefined {
  const site = new SilentSite(binding);
  const writes = signalWrites();
  devHooks.written = () => {
    site.isInconclusive = true;
  };
  try {
    const run = recording(site, () => {
      const value = evaluate(binding.declaration.plan, site, binding.target.type ?? 'any');
      return shownBy(binding, value, () => prepare(binding, value, site));
    });
    return site.isInconclusive || signalWrites() !== writes ? undefined : run;
  } catch {
    // The target refuses the value, which the binding reports when it gets it.
    return undefined;
  } finally {
    devHooks.written = undefined;
  }
}

function compare(before: RecordedRun, seen: { run?: Run }): string | undefined {
  const binding = before.site;
  const { declaration } = binding;
  if (binding.awaited) leftOut.add(declaration);
  if (leftOut.has(declaration) || before.shown === DoNothing || isExempt(before)) return undefined;
  const now = runAgain(binding);
  if (now && (now.shown === DoNothing || now.isUnobserved || isSame(before.shown, now.shown)))
    return undefined;
  const other = now && (seen.run ?? runAgain(binding));
  if (!now || !other || !isSame(now.shown, other.shown)) {
    leftOut.add(declaration);
    return undefined;
  }
  seen.run = now;
  const getter = now.steps.find(
    ({ isField, value }, at) => !isField && !Object.is(value, before.steps[at]?.value),
  );
  const [was, is] = describeBoth(before.shown, now.shown);
  const code = nameOf(binding) === 'command' ? '`canExecute`' : 'Its converter, or a `toString`,';
  return `It shows ${was}, but its source now gives ${is}. ${codeHint(getter, code)}`;
}

/**
 * Gives a function that says how a binding differs from a new evaluation, if it does. Called a second time, it also
 * requires the value of the first, so that a getter which reads the clock is left out and not reported.
 */
export function evaluator(run: RecordedRun): () => string | undefined {
  const seen = {};
  return () => untracked(() => compare(run, seen));
}
