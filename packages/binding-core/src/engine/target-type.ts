import { BindingError } from '../base/errors.js';
import type { TargetMembers } from '../base/target-kinds.js';
import { temporalType } from '../base/temporal.js';
import { describeValue, isDate } from '../base/values.js';
import { localeOf } from './evaluate.js';
import type { Plan, Site } from './plan.js';

/** Converts a value to what a target takes. Throws if it cannot be one. */
export function toTargetType(value: unknown, target: TargetMembers, plan: Plan, site: Site): unknown {
  switch (target.type) {
    case 'string': {
      if (typeof value === 'string' || value == null) return value;
      if (typeof value === 'function')
        throw new BindingError('conversion-failed', 'A function is not text. Make it a getter.');
      // These have a notation of their own, which properties such as `min` need.
      const hasNotation = typeof value === 'number' || typeof value === 'bigint' || temporalType(value);
      return isDate(value) || (hasNotation && target.localized)
        ? site.scope.environment.formatter.display(value as Date, localeOf(plan, site))
        : String(value);
    }
    case 'boolean':
      // A checkbox on a text source writes 'false', and must read that back as it meant it.
      return Boolean(value) && !(target.twoWay && value === 'false');
    case 'number': {
      if (value == null || typeof value === 'number') return value;
      if (typeof value === 'string' && !value.trim()) return null;
      const number = Number(value);
      if (Number.isNaN(number))
        throw new BindingError('conversion-failed', `${describeValue(value)} is not a number.`);
      return number;
    }
    case 'visibility': {
      const word = typeof value === 'string' ? value.trim().toLowerCase() : '';
      return word === 'hidden' ? 'Hidden' : word === 'collapsed' || !value ? 'Collapsed' : 'Visible';
    }
    default:
      return value;
  }
}
