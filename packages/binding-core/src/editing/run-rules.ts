import { UnsetValue } from '../base/converter.js';
import { messageOf } from '../base/errors.js';
import { isPromise } from '../base/values.js';
import type { StandardSchema } from '../syntax/description.js';
import type { Check } from './write-back.js';

export type RuleMessages = readonly string[] | Promise<readonly string[]>;

/** Rules that have answered with a promise. They may call a server, so they run only for an edit or a submit. */
const slowRules = /* @__PURE__ */ new WeakSet<object>();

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
export function runRules(checks: readonly Check[], invalid: string, quickOnly = false): RuleMessages {
  const queue = checks.flatMap(([value, rules]) =>
    (rules as unknown[]).map((rule) => [value, rule] as const),
  );
  const failed = (error: unknown): string[] => [messageOf(error) || invalid];
  const next = (): RuleMessages => {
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
