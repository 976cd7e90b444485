import { UnsetValue } from '../base/converter.js';

import { unwrap } from '../base/tracking.js';

import { noteUse } from '../engine/hidden-converters.js';
import type { Site } from '../engine/plan.js';
import type { Reading } from '../engine/reading.js';
import type { StandardSchema } from '../syntax/description.js';
import { runRules } from './run-rules.js';
import type { Check } from './write-back.js';

/** The rules that a reading names, each found and checked. */
export function resolveRules(reading: Reading, site: Site): void {
  for (const child of reading.children) resolveRules(child, site);
  if (reading.rules == null) return;
  reading.rules = [reading.rules].flat(2).map((given) => {
    const rule = unwrap(typeof given === 'string' ? site.scope.environment.resource(given, site) : given);
    if (
      rule !== UnsetValue &&
      typeof rule !== 'function' &&
      !(rule as Partial<StandardSchema> | null)?.['~standard']
    ) {
      site.fault({
        code: 'unknown-resource',
        message: 'A validation rule is a function or a Standard Schema.',
      });
      return UnsetValue;
    }
    if (typeof rule === 'function') noteUse(rule, { isRule: true }, site);
    return rule;
  });
}

/** The checks that a reading's present values would face. */
export function sourceChecks(reading: Reading): Check[] {
  const own: Check[] = reading.rules && reading.input !== UnsetValue ? [[reading.input, reading.rules]] : [];
  return [...reading.children.flatMap(sourceChecks), ...own];
}

/** Whether a reading's present values pass the rules that answer at once. */
export function passesQuickRules(reading: Reading): boolean {
  const checks = sourceChecks(reading);
  return !checks.length || !(runRules(checks, 'invalid', true) as readonly string[]).length;
}
