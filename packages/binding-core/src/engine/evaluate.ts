import { untracked } from '@preact/signals-core';
import { DoNothing, type Locale, type TargetType, UnsetValue } from '../base/converter.js';
import { DEV } from '../base/dev.js';
import { devHooks } from '../base/dev-hooks.js';
import { faultOf } from '../base/diagnostics.js';

import { trackForConversion } from '../view-model/watch.js';
import { convert, resolveCalls } from './converting.js';
import { isHalt, type Operand, type Plan, type Site } from './plan.js';
import type { Call, Reading } from './reading.js';
import { walk } from './walk.js';

const noCalls: readonly Call[] = [];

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
  const calls = !stages.length ? noCalls : resolveCalls(stages, site, locale, targetType);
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
      plan.kind === 'multi' && !calls.length ? (value as unknown[]) : [trackForConversion(value)],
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
  return value === UnsetValue && plan.fallback ? plan.fallback(site) : trackForConversion(value);
}

function evaluateOnce(plan: Plan, site: Site, targetType: TargetType, reading?: Reading): unknown {
  const kept = site.keep(plan, () => ({ value: UnsetValue as unknown }));
  if (kept.value !== UnsetValue) return kept.value;
  if (DEV) devHooks.readOnce?.(site);
  kept.value = untracked(() => evaluate(plan, site, targetType, reading));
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

function readFormat(operand: Operand | undefined, site: Site): string | undefined {
  const format = operand?.(site);
  return format == null || format === '' || isHalt(format) ? undefined : String(format);
}

function applyFormat(format: string, values: readonly unknown[], site: Site, locale: Locale): unknown {
  if (values.includes(UnsetValue)) return UnsetValue;
  try {
    return site.scope.environment.formatter.format(format, values, locale, site.target?.isAddress);
  } catch (error) {
    site.fault(faultOf(error, 'conversion-failed', 'StringFormat failed'));
    return UnsetValue;
  }
}
