import { DoNothing, UnsetValue } from '../base/converter.js';
import { type BindingMode } from '../syntax/description.js';
import { cycleError, type Fault, faultOf } from '../base/diagnostics.js';
import { commit } from '../editing/commit.js';
import { Editor, type Opening } from '../editing/editor.js';
import { type DiagnosticCode } from '../base/errors.js';
import { limits } from '../base/limits.js';
import { canWrite } from './place.js';
import { type Target } from '../base/target.js';
import { isObject } from '../base/values.js';
import { isolated, noteLive, swapReader } from '../base/tracking.js';
import { enter } from '../view-model/watch.js';
import { Awaited } from '../promises/awaited.js';
import { type Comparer, Comparison, type SharedValue } from '../comparisons/comparison.js';
import type { Declaration } from './declare.js';
import { evaluate, isHalt } from './evaluate.js';
import { type BindingMethods, disposeKey } from './live-binding.js';
import type { Plan, Stage } from './plan.js';
import { Reading } from './reading.js';
import type { Cause, Refreshable, Scope } from './scope.js';
import { toTargetType } from './target-type.js';
import { type Subscription, Watcher } from './watcher.js';

/** What few bindings need, kept apart so that the many stay small. */
interface Extras {
  editor?: Editor;
  awaited?: Awaited;
  kept?: Map<Stage | Plan, unknown>;
  /** The shared value that it is a member of, and its key there. */
  shared?: SharedValue;
  key?: unknown;
  /** The fault of the latest run. */
  problem?: string;
  /** The inspector is reading, and reports nothing. */
  muted?: boolean;
}

const NothingYet: unique symbol = /* @__PURE__ */ Symbol();

/** How many calls of `act` are under way, one inside another. */
let acting = 0;

/** Keeps one target up to date with one plan. */
export class Binding extends Watcher implements Comparer, Refreshable, BindingMethods {
  target!: Target;
  /** One bit for each data context that was read. */
  #contexts = 0;
  #shown: unknown = NothingYet;
  #extras: Extras | undefined;

  constructor(
    readonly declaration: Declaration,
    scope: Scope,
    readonly anchor: object,
  ) {
    super(scope);
  }

  /** Starts work. The caller is in an untracked batch. */
  attach(target: Target): void {
    if (this.target) this.#detach();
    this.target = target;
    // Making the target ran the app's code, which may have ended this binding.
    if (this.disposed) {
      target.dispose?.(this);
      return;
    }
    target.start?.(this);
    const { declaration } = this;
    const { mode } = declaration.plan;
    if (mode === 'TwoWay' || mode === 'OneWayToSource' || (mode === 'Default' && target.twoWay)) {
      if (target.read) this.#more.editor = new Editor(this);
      else
        this.report({
          code: 'not-writable',
          message: `This target cannot be read, so it cannot be ${mode}.`,
        });
    } else if (declaration.plan.initial === 'Target' && !target.onDemand) {
      this.report({ code: 'not-writable', message: 'Initial=Target needs a two-way binding.' });
    }
    // An on-demand target is read now only to show a typo early, and one row is enough for that.
    if (target.onDemand && declaration.repeated && declaration.tried) return;
    declaration.tried = true;
    this.#begin()?.dispose();
  }

  #detach(): void {
    this.editor?.end(false);
    this.#more.editor = undefined;
    this.#shown = NothingYet;
    this.target.dispose?.(this);
  }

  get #more(): Extras {
    // All keys at once, so that all extras have one shape.
    this.#extras ??= {
      editor: undefined,
      awaited: undefined,
      kept: undefined,
      shared: undefined,
      key: undefined,
      problem: undefined,
      muted: false,
    };
    return this.#extras;
  }

  get editor(): Editor | undefined {
    return this.#extras?.editor;
  }

  get awaited(): Awaited | undefined {
    return this.#extras?.awaited;
  }

  get problem(): string | undefined {
    return this.#extras?.problem ?? this.declaration.broken;
  }

  /** The mode in effect. */
  get mode(): BindingMode {
    const { mode } = this.declaration.plan;
    return mode !== 'Default' ? mode : this.editor?.writable ? 'TwoWay' : 'OneWay';
  }

  awaiting(): Awaited {
    this.#more.awaited ??= new Awaited(() => this.act(() => this.awaited?.resume(() => this.#begin())));
    return this.#more.awaited;
  }

  contextAt(level: number): unknown {
    const frame = this.scope.frameAt(level);
    if (frame) this.#contexts |= frame.contextBit;
    return frame?.context;
  }

  keep<T>(part: Stage | Plan, make: () => T): T {
    this.#more.kept ??= new Map();
    const { kept } = this.#more;
    if (!kept.has(part)) kept.set(part, make());
    return kept.get(part) as T;
  }

  /** Reports a fault of the current run, unless that has been done. */
  override fault(fault: Fault): void {
    if (this.#more.muted) return;
    this.#more.problem = fault.message;
    const { declaration } = this;
    declaration.reported ??= new Set();
    if (declaration.reported.has(fault.code)) return;
    declaration.reported.add(fault.code);
    this.report(fault);
  }

  /** Reports a fault every time. */
  override report(fault: Fault): void {
    this.scope.environment.report(fault, this.anchor, this.declaration);
  }

  /** The way in from events, timers and callers: one untracked batch, from which nothing is thrown. */
  act(run: () => void, code: DiagnosticCode = 'source-threw'): void {
    try {
      if (acting++ >= limits.rounds) throw cycleError();
      isolated(run);
    } catch (error) {
      this.report(faultOf(error, code, code === 'handler-threw' ? 'The handler threw' : 'An update threw'));
    } finally {
      acting--;
    }
  }

  /** Evaluates on the side, for the inspector or an on-demand target. */
  read(muted: boolean): Reading {
    const reading = new Reading(this.declaration.plan, muted);
    if (muted) this.#more.muted = true;
    this.#evaluate(reading);
    if (muted) this.#more.muted = false;
    return reading;
  }

  /** Writes to the place that the value comes from. Gives false if it has none, or is converted on its way. */
  writeThrough(value: unknown): boolean {
    const { place, plan, input } = this.read(true);
    if (!place || plan.stages.length || !canWrite(place)) return false;
    const refusal = commit([{ place, value, before: input }], this.scope);
    if (refusal) throw new Error(refusal.message);
    return true;
  }

  #begin(): Subscription | undefined {
    const { target } = this;
    const once = target.onDemand || this.declaration.plan.mode === 'OneTime';
    return this.start(once ? 'once' : target.structural ? 'guard' : 'live');
  }

  override refresh(): void {
    this.scope.settle();
    if (this.disposed) return;
    this.awaited?.clear();
    // The old subscription ends last, so that an external source is not dropped and taken up again.
    this.#begin()?.dispose();
  }

  reread(cause: Cause): void {
    if (cause === 'context') this.#forgetOneTimeValues();
    else if (this.awaited || this.declaration.plan.mode === 'OneTime') return;
    this.refresh();
  }

  #forgetOneTimeValues(): void {
    const kept = this.#extras?.kept;
    for (const part of kept?.keys() ?? []) if ('mode' in part) kept?.delete(part);
  }

  override collect(contexts: number, found: Refreshable[]): void {
    if (!contexts || contexts & this.#contexts) found.push(this);
  }

  protected override compute(): unknown {
    const outer = swapReader(this);
    try {
      return this.#compute();
    } finally {
      swapReader(outer);
    }
  }

  #compute(): unknown {
    const extras = this.#extras;
    const shared = extras?.shared;
    if (extras) {
      extras.problem = extras.shared = undefined;
      extras.awaited?.begin();
      shared?.remove(this, extras.key);
    }
    const reading = extras?.editor && new Reading(this.declaration.plan);
    const value = this.#evaluate(reading);
    shared?.prune();
    if (reading) {
      extras.editor?.observe(reading);
      if (reading.plan.mode === 'OneWayToSource') return DoNothing;
    }
    const prepared = this.#prepare(value);
    return prepared === UnsetValue ? this.#fallback() : prepared;
  }

  joined(shared: SharedValue, key: unknown): void {
    this.#more.shared = shared;
    this.#more.key = key;
  }

  /** The plan's value, before the target's type and the fallback. */
  protected evaluate(reading: Reading | undefined): unknown {
    return evaluate(this.declaration.plan, this, this.target.type ?? 'any', reading);
  }

  #evaluate(reading: Reading | undefined): unknown {
    const { declaration, target } = this;
    try {
      // A guard must hear of a change itself, so that it can be made to catch up.
      if (declaration.repeated && !reading && declaration.comparison !== null) {
        declaration.comparison ??=
          target.structural || target.onDemand ? null : Comparison.of(declaration.plan);
        const compared = declaration.comparison?.evaluate(this, target.type ?? 'any');
        if (compared) return compared[0];
      }
      return this.evaluate(reading);
    } catch (error) {
      this.fault(faultOf(error, 'source-threw', 'Reading an option failed'));
      return UnsetValue;
    }
  }

  #prepare(value: unknown): unknown {
    if (isHalt(value)) return value;
    const { target } = this;
    // Converting an object may call its getters.
    if (isObject(value) && (target.prepare || target.type === 'string')) {
      noteLive();
      // A structural target hands its value to other bindings, which say for themselves what they read.
      if (!target.structural) enter(value);
    }
    try {
      const converted = toTargetType(value, target, this.declaration.plan, this);
      return target.prepare ? target.prepare(converted) : converted;
    } catch (error) {
      this.#refused(error);
      return UnsetValue;
    }
  }

  #fallback(): unknown {
    try {
      const { fallback } = this.declaration.plan;
      return fallback ? this.#prepare(fallback(this)) : UnsetValue;
    } catch (error) {
      this.fault(faultOf(error, 'source-threw', 'Reading FallbackValue failed'));
      return UnsetValue;
    }
  }

  #refused(error: unknown): void {
    this.fault(faultOf(error, 'conversion-failed', 'The target refused the value'));
  }

  protected override apply(value: unknown): void {
    const editor = this.#extras?.editor;
    try {
      if (!editor || editor.yieldsTo(value)) this.#show(value);
    } catch (error) {
      this.#refused(error);
      this.#showFallback();
    }
    const { declaration } = this;
    if (declaration.reported && !declaration.repeated && !this.problem) declaration.reported = undefined;
  }

  #showFallback(): void {
    for (const value of [this.#fallback(), UnsetValue]) {
      try {
        this.#show(value);
        return;
      } catch (error) {
        this.#refused(error);
      }
    }
  }

  /** Writes a value that came from somewhere other than the source. */
  offer(value: unknown): void {
    const prepared = this.#prepare(value);
    if (prepared !== UnsetValue) this.#show(prepared);
  }

  /** Writes a prepared value, unless it is already there. */
  #show(value: unknown): void {
    const { target } = this;
    // An object is never remembered, as it may have changed inside; nor is what a person may have edited.
    if (value === DoNothing || Object.is(value, this.#shown) || this.disposed) return;
    this.#shown = NothingYet;
    if (value === UnsetValue) target.reset(this);
    else target.write(value, this);
    if (!isObject(value) && !this.editor) this.#shown = value;
    this.written();
  }

  /** For a host: the target was written. */
  protected written(): void {}

  /** For a host: an edit was made, or the errors may have changed. */
  editStateChanged(): void {}

  /** For a host: whether edits are checked but not written, as in an edit group. */
  get holdsEdits(): boolean {
    return false;
  }

  /** For a host: whether a person would see this binding's errors. */
  get showsErrors(): boolean {
    return false;
  }

  /** For a host: what becomes of the value that the target holds when it is bound. */
  get opening(): Opening {
    return this.declaration.plan.initial ?? 'Source';
  }

  updateSource(): void {
    if (!this.disposed) this.act(() => this.editor?.save());
  }

  updateTarget(): void {
    this.act(() => {
      this.editor?.discard();
      this.#shown = NothingYet;
      this.#forgetOneTimeValues();
      this.refresh();
    });
  }

  dispose(): void {
    this.act(() => this.end());
  }

  [disposeKey](): void {
    this.dispose();
  }

  protected override release(removed: boolean): void {
    const extras = this.#extras;
    if (extras?.editor) this.act(() => extras.editor?.end(removed));
    this.#extras = undefined;

    try {
      super.release(removed);
      extras?.awaited?.clear();
      extras?.shared?.remove(this, extras.key);
      extras?.shared?.prune();
    } finally {
      this.target?.dispose?.(this);
    }
  }
}
