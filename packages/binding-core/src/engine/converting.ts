// Finding and calling a binding's converters.

import { type ConverterObject, type Locale, type TargetType, UnsetValue } from '../base/converter.js';
import { faultOf } from '../base/diagnostics.js';
import { unwrap } from '../base/tracking.js';
import { describeValue, isObject, isPromise } from '../base/values.js';
import { toRaw } from '../view-model/changes.js';
import { isUnwatched, trackForConversion, watch } from '../view-model/watch.js';
import { noteUse } from './hidden-converters.js';
import { isHalt, type Plan, type Site, type Stage } from './plan.js';
import type { Call, Reading } from './reading.js';
import { resolveValue } from './walk.js';

/** A stage's converter as it was given, or found by name; `UnsetValue` if there is none. */
export function findConverter(stage: Stage, site: Site): unknown {
  const given = stage.converter(site);
  return typeof given === 'string' ? unwrap(site.scope.environment.resource(given, site)) : given;
}

/** Converters are looked up even when there is nothing to convert, so that a typo shows at once. */
export function resolveCalls(
  stages: readonly Stage[],
  site: Site,
  locale: Locale,
  targetType: TargetType,
): readonly Call[] | undefined {
  const calls: Call[] = [];
  for (const stage of stages) {
    const found = findConverter(stage, site);
    if (found === UnsetValue) return undefined;
    if (typeof found === 'function' && (site.scope.environment.converters[stage.name] ?? found) !== found)
      noteUse(found, { hides: stage.name }, site);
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

export function convert(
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
      call.converter.convert(trackForConversion(value), call.context);
    if (!isObject(result)) return result;
    // A signal's value is not watched, so neither is what a converter picks from it, as `take:5` does.
    if (!isPromise(toRaw(result))) return plan.path && isUnwatched(value) ? result : watch(result);
    site.awaiting().remember(stage, inputsOf(plan, index, call, value), result as PromiseLike<unknown>);
    return resolveValue(result, site, reading);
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
