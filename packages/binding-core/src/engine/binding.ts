import { DoNothing, UnsetValue } from '../base/converter.js';
import { DEV } from '../base/dev.js';
import { devHooks } from '../base/dev-hooks.js';
import { type Fault, faultOf } from '../base/diagnostics.js';
import type { DiagnosticCode } from '../base/errors.js';
import { notLinked } from '../base/errors.js';
import { type AnyTarget, kindOf, type TargetMembers } from '../base/target-kinds.js';
import { type Subscription, setCurrentBinding } from '../base/tracking.js';
import { isObject } from '../base/values.js';
import type { BindingMode } from '../syntax/description.js';
import type { Declaration } from './declare.js';
import type { Environment } from './environment.js';
import { evaluate } from './evaluate.js';
import { isFirstFault, runContained } from './faults.js';
import { type BindingMethods, disposeKey } from './live-binding.js';
import type { Awaiter, Plan, Stage } from './plan.js';
import { Reading } from './reading.js';
import type { Cause, Refreshable, Scope } from './scope.js';
import { type EditorSeam, type LiveSite, partsOf, type SharedSubscription } from './seams.js';
import { fallbackFor, prepareFor, refused } from './target-value.js';
import { Watcher } from './watcher.js';

/** What few bindings need, kept apart so that the many stay small. */
class Extras {
  editor: EditorSeam | undefined;
  awaited: Awaiter | undefined;
  kept: Map<Stage | Plan, unknown> | undefined;
  /** Told of each value, while its reads are still tracked. */
  onComputed: ((value: unknown) => void) | undefined;
  /** The fault of the latest run. */
  problem: string | undefined;
  /** The inspector is reading, and reports nothing. */
  muted = false;
}

const NothingYet: unique symbol = /* @__PURE__ */ Symbol();

/** Keeps one target up to date with one plan. */
export class Binding<E extends Environment = Environment>
  extends Watcher<E>
  implements LiveSite, Refreshable, BindingMethods
{
  target!: TargetMembers;
  /**
   * A mask of the data contexts that it has read, by `Scope.contextBit`. Replacing one of those makes it read again.
   */
  contexts = 0;
  /** The primitive that the target shows, so that the same one is not written twice. */
  shown: unknown = NothingYet;
  #share: SharedSubscription | undefined;
  #shareKey: unknown;
  #extras: Extras | undefined;

  constructor(
    readonly declaration: Declaration,
    scope: Scope<E>,
    readonly anchor: object,
  ) {
    super(scope);
  }

  /** Starts work. The caller is in an untracked batch. */
  attach(given: AnyTarget): void {
    const target: TargetMembers = given;
    if (this.target) this.#detach();
    this.target = target;
    // Making the target ran the app's code, which may have ended this binding.
    if (this.disposed) {
      target.dispose?.(this);
      return;
    }
    target.start?.(this);
    const kind = kindOf(target);
    const { declaration } = this;
    const { mode, initial } = declaration.plan;
    if (mode === 'TwoWay' || mode === 'OneWayToSource' || (mode === 'Default' && target.twoWay)) {
      if (target.read) this.#more.editor = this.#editing.start(this);
      else
        this.report({
          code: 'not-writable',
          message: `This target cannot be read, so it cannot be ${mode}.`,
        });
    } else if (initial === 'Target' && kind !== 'event') {
      this.report({ code: 'not-writable', message: 'Initial=Target needs a two-way binding.' });
    }
    // A handler is read now only to report a typo early, and the first row of a list is enough for that.
    if (kind === 'event' && declaration.repeated && declaration.tried) return;
    declaration.tried = true;
    this.#begin()?.dispose();
  }

  #detach(): void {
    this.editor?.end(false);
    this.#more.editor = undefined;
    this.shown = NothingYet;
    this.target.dispose?.(this);
  }

  get #more(): Extras {
    this.#extras ??= new Extras();
    return this.#extras;
  }

  get #editing() {
    return partsOf(this.scope.environment).editing ?? notLinked('editing');
  }

  get editor(): EditorSeam | undefined {
    return this.#extras?.editor;
  }

  get awaited(): Awaiter | undefined {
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

  awaiting(): Awaiter {
    const start = partsOf(this.scope.environment).promises;
    this.#more.awaited ??= start(() => this.act(() => this.awaited?.resume(() => this.#begin())));
    return this.#more.awaited;
  }

  /** Calls back after each evaluation. A list uses it to tell "no items" from "the items are still loading". */
  onComputed(listener: (value: unknown) => void): void {
    this.#more.onComputed = listener;
  }

  contextAt(level: number): unknown {
    const frame = this.scope.frameAt(level);
    if (frame) this.contexts |= frame.contextBit;
    return frame?.context;
  }

  keep<T>(part: Stage | Plan, make: () => T): T {
    this.#more.kept ??= new Map();
    const { kept } = this.#more;
    if (!kept.has(part)) kept.set(part, make());
    return kept.get(part) as T;
  }

  join(share: SharedSubscription | undefined, key?: unknown): void {
    this.#share?.leave(this, this.#shareKey);
    this.#share = share;
    this.#shareKey = key;
  }

  /** Reports a fault of the current run, unless that has been done. */
  override fault(fault: Fault): void {
    if (this.#more.muted) return;
    this.#more.problem = fault.message;
    if (isFirstFault(this.declaration, fault)) this.report(fault);
  }

  /** Reports a fault every time. */
  override report(fault: Fault): void {
    this.scope.environment.report(fault, this.anchor, this.declaration);
  }

  /** Runs code for an event, a timer or a caller, and reports what it throws. */
  act(run: () => void, code: DiagnosticCode = 'source-threw'): void {
    runContained(this, run, code);
  }

  /**
   * Evaluates without touching the target, for the inspector or for a handler whose event has come. `muted` reports
   * no fault.
   */
  read(muted: boolean): Reading {
    const reading = new Reading(this.declaration.plan, muted);
    if (muted) this.#more.muted = true;
    const outer = setCurrentBinding(this);
    this.#evaluate(reading);
    setCurrentBinding(outer);
    if (muted) this.#more.muted = false;
    return reading;
  }

  /** Writes to the place that the value comes from. Gives false if it has none, or is converted on its way. */
  writeThrough(value: unknown): boolean {
    return this.#editing.writeThrough(this, value);
  }

  #begin(): Subscription | undefined {
    const kind = kindOf(this.target);
    if (kind === 'content') return undefined;
    const once = kind === 'event' || this.declaration.plan.mode === 'OneTime';
    return this.start(once ? 'once' : kind === 'structure' ? 'guard' : 'live');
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
    if (!contexts || contexts & this.contexts) found.push(this);
  }

  protected override compute(): unknown {
    const { plan } = this.declaration;
    const extras = this.#extras;
    const share = this.#share;
    const outer = setCurrentBinding(this);
    let found: unknown = UnsetValue;
    let value: unknown = UnsetValue;
    if (DEV) devHooks.runStarted?.(this);
    try {
      if (extras) extras.problem = undefined;
      extras?.awaited?.begin();
      if (share) this.join(undefined);
      const { editor } = this;
      const reading = editor && new Reading(plan);
      found = this.#evaluate(reading);
      share?.prune();
      const wanted = reading ? editor.observe(reading, found) : found;
      if (reading && plan.mode === 'OneWayToSource') return DoNothing;
      const prepared = prepareFor(this.target, wanted, plan, this);
      value = prepared === UnsetValue ? fallbackFor(this.target, plan, this) : prepared;
      extras?.onComputed?.(value);
      return value;
    } finally {
      setCurrentBinding(outer);
      if (DEV) devHooks.runEnded?.(this, found, value);
    }
  }

  /** The plan's value, before the target's type and the fallback. */
  #evaluate(reading: Reading | undefined): unknown {
    const { declaration, target } = this;
    try {
      if (declaration.repeated && !reading && declaration.shortcut !== null) {
        // `bind:if` keeps its own subscription, or `Scope.settle` could not update it before the bindings inside.
        const mayShare = kindOf(target) === 'value';
        declaration.shortcut ??=
          (mayShare && partsOf(this.scope.environment).comparisons?.(declaration.plan)) || null;
        const found = declaration.shortcut?.evaluate(this, target.type ?? 'any', !this.contexts);
        if (found) return found[0];
      }
      return evaluate(declaration.plan, this, target.type ?? 'any', reading);
    } catch (error) {
      this.fault(faultOf(error, 'source-threw', 'Reading an option failed'));
      return UnsetValue;
    }
  }

  protected override apply(value: unknown): void {
    const { declaration, editor } = this;
    try {
      if (!editor || editor.takeUpdate(value)) this.#show(value);
    } catch (error) {
      refused(error, this);
      this.#showFallback();
    }
    if (declaration.reported && !declaration.repeated && !this.problem) declaration.reported = undefined;
  }

  #showFallback(): void {
    for (const value of [fallbackFor(this.target, this.declaration.plan, this), UnsetValue]) {
      try {
        this.#show(value);
        return;
      } catch (error) {
        refused(error, this);
      }
    }
  }

  /** Writes a value that came from somewhere other than the source. */
  offer(value: unknown): void {
    const prepared = prepareFor(this.target, value, this.declaration.plan, this);
    if (prepared !== UnsetValue) this.#show(prepared);
  }

  /** Writes a prepared value, unless it is already there. */
  #show(value: unknown): void {
    const { target } = this;
    // An object is always written, since it may have changed inside. So is the value of a field, since a person may
    // have typed over it.
    if (value === DoNothing || Object.is(value, this.shown) || this.disposed) return;
    this.shown = NothingYet;
    if (value === UnsetValue) target.reset?.(this);
    else target.write?.(value, this);
    if (!isObject(value) && !this.editor) this.shown = value;
    this.written();
  }

  /** It subscribes to nothing and has no editor, promise or fault, so `shown` and `contexts` are all of its state. */
  get canBeDormant(): boolean {
    return this.isConstant && !this.#extras && !this.#share;
  }

  /** Keeps it from being replaced by a dormant note. `getBinding` calls this, as its caller keeps the object. */
  keepAwake(): this {
    this.#extras ??= new Extras();
    return this;
  }

  /** Called after each write to the target. `ElementBinding` tells the element's readers here. */
  protected written(): void {}

  updateSource(): void {
    if (!this.disposed) this.act(() => this.editor?.save());
  }

  updateTarget(): void {
    this.act(() => {
      this.editor?.discard();
      this.shown = NothingYet;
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
    const share = this.#share;
    this.#extras = undefined;
    if (DEV) devHooks.bindingEnded?.(this);
    try {
      super.release(removed);
      extras?.awaited?.clear();
      this.join(undefined);
      share?.prune();
    } finally {
      this.target?.dispose?.(this);
    }
  }
}
