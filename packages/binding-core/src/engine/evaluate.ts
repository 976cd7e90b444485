import { untracked } from '@preact/signals-core';
import { type ConverterObject, DoNothing, type Locale, type TargetType, UnsetValue } from '../base/converter.js';
import { faultOf } from '../base/diagnostics.js';
import { open, walk } from './walk.js';
import { describeValue, isObject, isPromise } from '../base/values.js';
import { toRaw } from '../view-model/changes.js';
import { noteLive, unwrap } from '../base/tracking.js';
import { enter, isLeftAlone, watch } from '../view-model/watch.js';
import type { Operand, Plan, Site, Stage } from './plan.js';
import type { Call, Reading } from './reading.js';

const noCalls: readonly Call[] = [];

/** Whether a result stops the value's way to the target. */
export function isHalt(value: unknown): boolean {
  return value === UnsetValue || value === DoNothing;
}

/** The way to the target up to the format: gives a value, `DoNothing` or `UnsetValue`. */
export function evaluate(plan: Plan, site: Site, targetType: TargetType, reading?: Reading): unknown {
  const { stages } = plan;
  let value: unknown;
  if (plan.path) {
    const path = typeof plan.path === 'function' ? plan.path(site) : plan.path;
    value = path ? walk(path, site, plan.lenient, reading) : UnsetValue;
    if (reading) {
      reading.input = value;
      reading.negations = path?.negations ?? 0;
    }
    if (path?.negations && value !== UnsetValue) {
      value = Boolean(value) === (path.negations % 2 === 0);
      reading?.stages?.push(['!'.repeat(path.negations), value]);
    }
  } else {
    value = readChildren(plan, site, stages.length ? 'any' : targetType, reading);
    if (reading) reading.input = value;
  }
  return refine(plan, value, site, targetType, reading);
}

/** The part of the way that follows the source: converters, `TargetNullValue` and the format. */
export function refine(
  plan: Plan,
  input: unknown,
  site: Site,
  targetType: TargetType,
  reading?: Reading,
): unknown {
  const { stages } = plan;
  let value = input;
  // Most bindings are a path and no more.
  if (!reading && !stages.length && !plan.format && !plan.nullValue) return value;

  const locale = localeOf(plan, site);
  const calls = resolveCalls(stages, site, locale, targetType);
  const nullValue = plan.nullValue ? plan.nullValue(site) : UnsetValue;
  const format = readFormat(plan.format, site);
  if (reading) {
    reading.locale = locale;
    reading.calls = calls;
    reading.nullValue = nullValue;
    reading.format = format;
    reading.rules = plan.rules?.(site);
  }
  if (!calls || plan.mode === 'OneWayToSource') return UnsetValue;

  for (let index = 0; index < calls.length && !isHalt(value); index++) {
    const call = calls[index] as Call;
    value = convert(plan, index, call, value, site, reading);
    reading?.stages?.push([call.name, value]);
    if (reading && value === UnsetValue) reading.reason ??= `\`${call.name}\` gave UnsetValue.`;
  }
  if (reading) reading.converted = value;

  if (value == null && nullValue !== UnsetValue) {
    value = nullValue;
    reading?.stages?.push(['TargetNullValue', value]);
  } else if (format !== undefined && !isHalt(value)) {
    value = applyFormat(
      format,
      plan.kind === 'multi' && !calls.length ? (value as unknown[]) : [enter(value)],
      site,
      locale,
    );
    reading?.stages?.push(['StringFormat', value]);
  }
  if (reading) reading.value = value;
  return value;
}

/** A binding inside another. It ends with its own fallback, since it has no target to fail at. */
export function evaluateChild(plan: Plan, site: Site, targetType: TargetType, reading?: Reading): unknown {
  const value = (plan.mode === 'OneTime' ? evaluateOnce : evaluate)(plan, site, targetType, reading);
  return value === UnsetValue && plan.fallback ? plan.fallback(site) : enter(value);
}

function evaluateOnce(plan: Plan, site: Site, targetType: TargetType, reading?: Reading): unknown {
  const kept = site.keep(plan, () => ({ value: UnsetValue as unknown }));
  if (kept.value === UnsetValue) kept.value = untracked(() => evaluate(plan, site, targetType, reading));
  return kept.value;
}

export function localeOf(plan: Plan, site: Site): Locale {
  return site.scope.environment.locale(site.anchor, plan.culture?.(site));
}

function readChildren(plan: Plan, site: Site, targetType: TargetType, reading?: Reading): unknown {
  if (plan.kind === 'multi') {
    const values = plan.children.map((child) => evaluateChild(child, site, 'any', reading?.child(child)));
    if (values.includes(DoNothing)) return DoNothing;
    // Text cannot be made of a missing value, with a format or without.
    return targetType === 'string' && values.includes(UnsetValue) ? UnsetValue : values;
  }
  for (const child of plan.children) {
    const value = evaluateChild(child, site, targetType, reading?.child(child));
    if (value !== UnsetValue) return value;
  }
  return UnsetValue;
}

/** A stage's converter as it was given, or found by name; `UnsetValue` if there is none. */
export function findConverter(stage: Stage, site: Site): unknown {
  const given = stage.converter(site);
  return typeof given === 'string' ? unwrap(site.scope.environment.resource(given, site)) : given;
}

/** Converters are looked up even when there is nothing to convert, so that a typo shows at once. */
function resolveCalls(
  stages: readonly Stage[],
  site: Site,
  locale: Locale,
  targetType: TargetType,
): readonly Call[] | undefined {
  if (!stages.length) return noCalls;
  noteLive();
  const calls: Call[] = [];
  for (const stage of stages) {
    const found = findConverter(stage, site);
    if (found === UnsetValue) return undefined;
    const given = (typeof found === 'function' ? { convert: found } : found) as ConverterObject | undefined;
    if (typeof (given?.convert ?? given?.convertBack) !== 'function' || !given) {
      const message = `\`${stage.name}\` is ${describeValue(found)}, not a function or an object with \`convert\`.`;
      site.fault({ code: 'unknown-resource', message });
      return undefined;
    }
    let parameter = stage.parameter?.(site);
    if (given.resourceParameter && typeof parameter === 'string') {
      parameter = unwrap(site.scope.environment.resource(parameter, site));
    }
    if (isHalt(parameter)) return undefined;
    const copies = given.perBinding && site.keep(stage, () => new WeakMap<object, ConverterObject>());
    if (copies && !copies.has(given)) copies.set(given, given.perBinding?.() ?? given);
    // Only the last converter's result reaches the target.
    const context = {
      ...locale,
      parameter,
      targetType: stage === stages.at(-1) ? targetType : 'any',
    } as const;
    calls.push({ name: stage.name, converter: copies?.get(given) ?? given, context });
  }
  return calls;
}

function convert(
  plan: Plan,
  index: number,
  call: Call,
  value: unknown,
  site: Site,
  reading?: Reading,
): unknown {
  const stage = plan.stages[index] as Stage;
  try {
    const result =
      site.awaited?.recall(stage, inputsOf(plan, index, call, value)) ??
      call.converter.convert(enter(value), call.context);
    if (!isObject(result)) return result;
    // What is made from the inside of a signal's value is left alone, as that value is.
    if (!isPromise(toRaw(result))) return plan.path && isLeftAlone(value) ? result : watch(result);
    site.awaiting().remember(stage, inputsOf(plan, index, call, value), result as PromiseLike<unknown>);
    return open(result, site, reading);
  } catch (error) {
    const fault = faultOf(
      error,
      'converter-threw',
      `The converter \`${call.name}\` threw on ${describeValue(value)}`,
    );
    if (!plan.lenient || fault.code !== 'path-not-found') site.fault(fault);
    return UnsetValue;
  }
}

/** What a converter's promise is made from. A multi-binding's array is new on each run, but not its values. */
function inputsOf(plan: Plan, index: number, { context }: Call, value: unknown): unknown[] {
  const values = plan.kind === 'multi' && !index ? (value as unknown[]) : [value];
  return [...values, context.parameter, context.culture];
}

function readFormat(operand: Operand | undefined, site: Site): string | undefined {
  const format = operand?.(site);
  return format == null || format === '' || isHalt(format) ? undefined : String(format);
}

function applyFormat(format: string, values: readonly unknown[], site: Site, locale: Locale): unknown {
  if (values.includes(UnsetValue)) return UnsetValue;
  noteLive();
  try {
    return site.scope.environment.formatter.format(format, values, locale);
  } catch (error) {
    site.fault(faultOf(error, 'conversion-failed', 'StringFormat failed'));
    return UnsetValue;
  }
}
