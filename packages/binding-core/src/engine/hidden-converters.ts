// A resource may replace a built-in converter. But if it is a rule too, the name was taken by accident: the pipe
// would show the rule's verdict, and nothing else would tell. Either use may be met first.
import type { Site } from './plan.js';

interface Uses {
  /** The name of the built-in converter in whose place it ran. */
  hides?: string;
  isRule?: boolean;
}

const known = /* @__PURE__ */ new WeakMap<object, Uses>();

/** Notes one use of a function, and reports when that makes both. */
export function noteUse(resource: object, use: Uses, site: Site): void {
  const earlier = known.get(resource);
  if (earlier?.hides && earlier.isRule) return;
  const uses = Object.assign(earlier ?? {}, use);
  known.set(resource, uses);
  if (!uses.hides || !uses.isRule) return;
  const message = `The rule \`${uses.hides}\` hides the built-in converter of that name, which a binding uses. Rename the rule.`;
  site.report({ code: 'unknown-resource', message });
}
