import { UnsetValue } from '../base/converter.js';
import { type StandardSchema } from '../syntax/description.js';
import type { Site } from '../engine/plan.js';
import type { Reading } from '../engine/reading.js';
import { messageOf } from '../base/errors.js';
import { isPromise } from '../base/values.js';
import { unwrap } from '../base/tracking.js';
import type { Check } from './write-back.js';

export type Verdict = readonly string[] | Promise<readonly string[]>;

/** Rules that have answered with a promise. They may call a server, so they run only for an edit or a submit. */
const slowRules = /* @__PURE__ */ new WeakSet<object>();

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
    return rule;
  });
}

/** The checks that a reading's present values would face. */
export function standingChecks(reading: Reading): Check[] {
  const own: Check[] = reading.rules && reading.input !== UnsetValue ? [[reading.input, reading.rules]] : [];
  return [...reading.children.flatMap(standingChecks), ...own];
}

function messagesOf(result: unknown, invalid: string): readonly string[] {
  if (result === false) return [invalid];
  if (typeof result === 'string') return result ? [result] : [];
  // First, because a schema's failure may be an error or an array besides.
  const issues = (result as { issues?: Iterable<unknown> } | null)?.issues;
  if (issues) return Array.from(issues, messageOf);
  if (result instanceof Error) return [messageOf(result) || invalid];
  return Array.isArray(result) ? result.flatMap((part) => messagesOf(part, invalid)) : [];
}

/** Runs rules in order, and gives the messages of the first that fails. A rule that is missing fails. */
export function judge(checks: readonly Check[], invalid: string, quickOnly = false): Verdict {
  const queue = checks.flatMap(([value, rules]) =>
    (rules as unknown[]).map((rule) => [value, rule] as const),
  );
  const failed = (error: unknown): string[] => [messageOf(error) || invalid];
  const next = (): Verdict => {
    for (let entry = queue.shift(); entry; entry = queue.shift()) {
      if (entry[1] === UnsetValue) return [invalid];
      const [value, rule] = entry as [unknown, Partial<StandardSchema> & ((value: unknown) => unknown)];
      if (quickOnly && (slowRules.has(rule) || rule.constructor?.name === 'AsyncFunction')) continue;
      try {
        const result = rule['~standard'] ? rule['~standard'].validate(value) : rule(value);
        if (isPromise(result)) {
          slowRules.add(rule);
          const later = Promise.resolve(result)
            .then((settled) => messagesOf(settled, invalid))
            .catch(failed);
          if (quickOnly) continue;
          return later.then((messages) => (messages.length ? messages : next()));
        }
        const messages = messagesOf(result, invalid);
        if (messages.length) return messages;
      } catch (error) {
        return failed(error);
      }
    }
    return [];
  };
  return next();
}

/** Whether a reading's present values pass the rules that answer at once. */
export function passesQuickRules(reading: Reading): boolean {
  return !(judge(standingChecks(reading), 'invalid', true) as readonly string[]).length;
}
