// One evaluation of a binding on the side, which subscribes to nothing and stops short of doubtful code.
import { type ConverterObject, UnsetValue } from '@bindloom/binding-core';
import {
  type Awaiter,
  type Binding,
  conditions,
  evaluate,
  findConverter,
  findProperty,
  formulaOf,
  isCollection,
  isDate,
  isMap,
  isObject,
  isPageObject,
  isStandardCollection,
  isWatchedField,
  outcomes,
  type Plan,
  readMember,
  type Scope,
  type Site,
  type Stage,
  type Step,
  toRaw,
  toTargetType,
} from '@bindloom/binding-core/internal';
import { converters } from '@bindloom/converters';
import { canRun, parameterOf, toHandler, withOwner } from '@bindloom/dom/internal';
import { Signal } from '@preact/signals-core';
import { withContents, withTime } from './contents.js';
import { auditComputed, isView } from './derived.js';
import { fenceTouches, raiseFence } from './fence.js';
import {
  givesPrivateField,
  isLibraryObject,
  isSettled,
  isUnobserved,
  judge,
  namesIn,
  peek,
  speaksWithEffect,
} from './harmless.js';
import { sourceOf } from './source.js';

/** A member that was read. A date is kept with its time. */
export interface Footprint {
  readonly holder: unknown;
  readonly key: unknown;
  readonly value: unknown;
}

export interface Look {
  /** The value for the target; or, if it stopped, what the code at that place would have been given. */
  readonly values: readonly unknown[];
  /** The getter or the converter that it did not run. */
  readonly stoppedAt: string | undefined;
  readonly trail: readonly Footprint[];
  /** It depends on nothing but the fields of its trail. */
  readonly isSimple: boolean;
  /** It went into something that the app has passed to `unobserved`. */
  readonly isExempt: boolean;
  /** A collection view that it used, and the member of it that it read. */
  readonly view: readonly [view: object, aspect: string] | undefined;
}

const builtIn = new Set<unknown>(Object.values(converters));
const readsClock = new Set<unknown>([converters.relativeTime]);
/** The targets that show what an object holds. Any other hands it on, or knows it by its identity. */
const showsContents = /^(items|virtual-?items|selected-?items|group|class|style)$/i;
/** The steps and stages that have run into the fence. */
const restless = new WeakSet<object>();
const stop = new Error('The look ends here.');
/** Makes the engine call a converter as it was given, and not the copy in which a binding keeps state. */
const noCopies = { has: () => true, get: () => undefined };

/** The engine asks `recall` before each step and each converter, and so lets this site answer for them. */
class Looking implements Site, Awaiter {
  readonly scope: Scope;
  readonly anchor: object;
  readonly awaited = this;
  readonly holdUp = undefined;
  readonly #binding: Binding;
  readonly #before: Look | undefined;
  readonly #touches = fenceTouches();
  readonly #trail: Footprint[] = [];
  /** How many objects it has been given and has not stepped into. A format may read their inside. */
  #loose = 0;
  #isSimple = true;
  #isExempt = false;
  #hasAwaited = false;
  #view: Look['view'];
  #stopped: { readonly at: string; readonly values: unknown[] } | undefined;
  /** The code that was last let run, and how to stop at it after all. */
  #running: readonly [part: object, stop: () => void] | undefined;

  constructor(binding: Binding, before: Look | undefined) {
    this.#binding = binding;
    this.#before = before;
    this.scope = binding.scope;
    this.anchor = binding.anchor;
  }

  run(): Look {
    const { target, declaration } = this.#binding;
    let value: unknown = UnsetValue;
    try {
      value = this.#forTarget(evaluate(declaration.plan, this, target.type ?? 'any'));
    } catch {
      // The binding has no value then, and has said why.
    }
    this.#heedFence();
    return {
      values: this.#stopped?.values ?? [value],
      stoppedAt: this.#stopped?.at,
      trail: this.#trail.slice(),
      isSimple: this.#isSimple && !this.#loose,
      isExempt: this.#isExempt,
      view: this.#view,
    };
  }

  #forTarget(value: unknown): unknown {
    const { target, declaration } = this.#binding;
    if (typeof value === 'symbol') return value;
    if (isObject(value)) this.#isSimple = false;
    if (isObject(value) && (target.type === 'string' || target.type === 'number')) {
      this.#permit(declaration, judge([], [value]), () => this.#stopAt('toString', [value]));
    }
    const typed = toTargetType(value, target, declaration.plan, this);
    if (!target.prepare) return toRaw(typed);
    const { name = '' } = declaration as { name?: string };
    if (name === 'command') return this.#canExecute(typed);
    if (!showsContents.test(name)) return withTime(typed);
    if (isView(typed)) this.#view = [typed, 'items'];
    return isCollection(typed) && !isStandardCollection(typed) ? toRaw(typed) : withContents(typed);
  }

  /** What `bind:command` shows of its command. */
  #canExecute(value: unknown): boolean {
    const handler = toHandler(value);
    if (!isObject(handler)) return !!handler;
    const holder = this.#trail.at(-1)?.holder;
    const parameter = parameterOf(this.#binding as Parameters<typeof parameterOf>[0]);
    const isOurs = conditions.has(handler);
    const verdict = isOurs
      ? judge([conditions.get(handler)], [holder, parameter, conditions.get(handler)])
      : judge([], [handler, parameter], ['canExecute']);
    this.#permit(this.#binding.declaration, verdict, () => this.#stopAt('canExecute', []));
    return canRun(
      withOwner(handler, () => holder),
      parameter,
    );
  }

  #stopAt(at: string, inputs: readonly unknown[]): void {
    // Code that is handed a collection depends on all of it, unless that is a reactive form.
    const isEntered = (input: unknown): boolean => isStandardCollection(input) && toRaw(input) === input;
    this.#isSimple = false;
    this.#stopped ??= {
      at,
      values: inputs.map((input) => (isEntered(input) ? withContents : withTime)(input)),
    };
  }

  #heedFence(): void {
    if (this.#stopped || fenceTouches() === this.#touches) return;
    if (this.#running) restless.add(this.#running[0]);
    this.#running?.[1]();
    this.#stopAt('', []);
  }

  /** Lets code run behind the fence, or ends the look. */
  #permit(part: object, verdict: ReturnType<typeof judge>, stopHere: () => void): void {
    this.#isExempt ||= verdict === 'exempt';
    // A promise that was not recalled is yet to come, and this may be the code that asks for it.
    const mayAsk = this.#binding.awaited && !this.#hasAwaited;
    if (verdict !== 'harmless' || mayAsk || restless.has(part)) {
      stopHere();
      throw stop;
    }
    this.#running = [part, stopHere];
    raiseFence();
  }

  recall(part: object, inputs: readonly unknown[]): PromiseLike<unknown> | undefined {
    this.#heedFence();
    if (this.#stopped) throw stop;
    const promise = this.#binding.awaited?.recall(part, inputs);
    if (promise) return promise;
    if ('key' in part) return this.#step(part as Step, inputs[0], inputs[1]) as PromiseLike<unknown>;
    this.#convert(part as Stage, inputs.slice(0, -1));
    return undefined;
  }

  #step(step: Step, holder: unknown, key: unknown): unknown {
    if (isPageObject(holder)) {
      this.#stopAt('', []);
      throw stop;
    }
    const raw = toRaw(holder);
    const isEntry = step.kind === 'index' && isMap(raw);
    const property = isEntry ? undefined : findProperty(Object(raw), key as string);
    const isField =
      !property?.get || isWatchedField(property) || givesPrivateField(property.get, Object(raw));
    const getter = isField ? undefined : property?.get;
    this.#isExempt ||= isUnobserved(raw);
    if (isObject(raw) && this.#loose) this.#loose--;
    if (getter || !property || typeof raw !== 'object') this.#isSimple &&= typeof raw === 'string';
    if (isView(raw)) this.#view ??= [raw, typeof key === 'number' ? 'items' : String(key)];
    else if (getter && !isLibraryObject(raw as object)) {
      const verdict = this.#hasRunBefore(holder, key) ? 'harmless' : judge([getter], [raw]);
      this.#permit(step, verdict, () => this.#stopAtGetter(getter, holder, key));
    } else if (!property && isCollection(raw) && !isStandardCollection(raw)) {
      this.#permit(step, judge([], [raw]), () => this.#stopAt(String(key), []));
    }
    // The engine would leave a stand-in for a missing member.
    const isMissing = !property && step.kind === 'member';
    const value = isMissing ? UnsetValue : readMember(holder, step.kind, key);
    this.#trail.push({ holder, key, value: withTime(value) });
    return this.#take(value, holder);
  }

  /** Judging a getter costs several times as much as running it, so that is done once for a run of the binding. */
  #hasRunBefore(holder: unknown, key: unknown): boolean {
    const step = this.#before?.stoppedAt === undefined && this.#before?.trail[this.#trail.length];
    return !!step && step.holder === holder && step.key === key;
  }

  /** Instead of running a getter, reads the fields that it reads on every run, where no change would be heard. */
  #stopAtGetter(getter: object, holder: unknown, key: unknown): void {
    const inputs = [];
    for (const path of sourceOf(getter).paths) {
      let owner: unknown;
      let value = holder;
      let property: PropertyDescriptor | undefined;
      for (const name of path) {
        if (!isObject(value)) break;
        owner = value;
        property = Object.getOwnPropertyDescriptor(toRaw(value), name);
        value = property?.get && !isWatchedField(property) ? undefined : property && Reflect.get(value, name);
        if (property) this.#trail.push({ holder: owner, key: name, value: withTime(value) });
      }
      if (isObject(value) ? isDate(value) || isStandardCollection(value) : property?.writable)
        inputs.push(value);
    }
    this.#stopAt(String(key), inputs);
  }

  /** Notes a value that the engine is about to be given, and gives what it should get. */
  #take(value: unknown, holder?: unknown): unknown {
    if (!isObject(value)) return value;
    if (value instanceof Signal) {
      if (!isSettled(value)) {
        this.#stopAt('', []);
        throw stop;
      }
      if (formulaOf(value)) this.#isSimple = false;
      const now = this.#before && auditComputed(value, holder);
      this.#take(now ? now[0] : peek(value), holder);
      return now ? new Signal(now[0]) : value;
    }
    this.#loose++;
    this.#isExempt ||= isUnobserved(value);
    const { format, children } = this.#binding.declaration.plan;
    if ((format || children.length) && speaksWithEffect(toRaw(value))) {
      this.#stopAt('toString', []);
      throw stop;
    }
    return value;
  }

  /** `inputs` are the values, and then the parameter. */
  #convert(stage: Stage, inputs: readonly unknown[]): void {
    const converter = findConverter(stage, this) as ConverterObject;
    const parameter = inputs.at(-1) as ConverterObject | undefined;
    const applied = converter === converters.each ? parameter : converter;
    const others = builtIn.has(applied) ? [] : [applied];
    // These are plain functions of plain values, and need no fence.
    if (!others.length && !inputs.some(isObject) && !readsClock.has(converter)) return;
    this.#isSimple = false;
    const view = inputs.find(isView);
    if (view) this.#view ??= [view, 'items'];
    const code = others.map((other) => (typeof other === 'function' ? other : other?.convert));
    const verdict = judge(code, [applied, ...inputs], namesIn(parameter));
    const keepsState = others.some((other) => other?.perBinding);
    this.#permit(stage, keepsState ? 'doubtful' : verdict, () => this.#stopAt(stage.name, inputs));
  }

  contextAt(level: number): unknown {
    const context = this.#binding.contextAt(level);
    this.#take(context);
    return context;
  }

  keep<T>(part: Stage | Plan, make: () => T): T {
    // A copy, which the engine may fill, of the value that a `OneTime` child has kept.
    return 'mode' in part ? { ...this.#binding.keep(part, make) } : (noCopies as T);
  }

  result(promise: PromiseLike<unknown>): unknown {
    this.#hasAwaited = true;
    this.#isSimple = false;
    const outcome = outcomes.get(promise);
    return outcome && 'value' in outcome ? this.#take(outcome.value) : UnsetValue;
  }

  awaiting(): Awaiter {
    return this;
  }

  // A look leaves no trace.
  fault(): void {}
  report(): void {}
  remember(): void {}
  resume(): void {}
  begin(): void {}
  clear(): void {}
}

/** Given the look from the binding's last run, it works computeds out anew. Call it inside `checking`. */
export function look(binding: Binding, before?: Look): Look {
  return new Looking(binding, before).run();
}
