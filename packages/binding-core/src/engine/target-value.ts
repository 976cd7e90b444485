// The last stretch of a value's way: the target's type, its `prepare`, and the fallback.
import { UnsetValue } from '../base/converter.js';
import { faultOf } from '../base/diagnostics.js';
import { kindOf, type TargetMembers } from '../base/target-kinds.js';
import { isObject } from '../base/values.js';
import { trackForConversion } from '../view-model/watch.js';
import type { Plan, Site } from './plan.js';
import { isHalt } from './plan.js';
import { toTargetType } from './target-type.js';

export function refused(error: unknown, site: Site): void {
  site.fault(faultOf(error, 'conversion-failed', 'The target refused the value'));
}

/** A value as the target's `write` takes it; `UnsetValue` if it is refused. Tracked. */
export function prepareFor(target: TargetMembers, value: unknown, plan: Plan, site: Site): unknown {
  if (isHalt(value)) return value;
  // Converting an object may call its getters. `items` and `context` only hand their value to other
  // bindings, which subscribe to what they read themselves.
  if (isObject(value) && (target.prepare || target.type === 'string') && kindOf(target) !== 'structure')
    trackForConversion(value);
  try {
    const converted = toTargetType(value, target, plan, site);
    return target.prepare ? target.prepare(converted) : converted;
  } catch (error) {
    refused(error, site);
    return UnsetValue;
  }
}

export function fallbackFor(target: TargetMembers, plan: Plan, site: Site): unknown {
  try {
    return plan.fallback ? prepareFor(target, plan.fallback(site), plan, site) : UnsetValue;
  } catch (error) {
    site.fault(faultOf(error, 'source-threw', 'Reading FallbackValue failed'));
    return UnsetValue;
  }
}
