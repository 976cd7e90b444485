// How a field shows an edit that is not yet written: as it would show the source, if that had the value.
import { UnsetValue } from '../base/converter.js';
import type { Binding } from '../engine/binding.js';
import { evaluate } from '../engine/evaluate.js';
import type { Plan, Site } from '../engine/plan.js';
import type { Reading } from '../engine/reading.js';
import type { Write } from './write-back.js';
import { samePlace } from './write-place.js';

/** A reading's plan, with a value in the place of each path: that of the last write to it, or else the source's. */
function withValues({ plan, place, input, negations, children }: Reading, writes: readonly Write[]): Plan {
  if (plan.mode === 'OneTime') return plan;
  if (!plan.path) return { ...plan, children: children.map((child) => withValues(child, writes)) };
  const write = writes.findLast((each) => samePlace(each.place, place));
  const value = write ? write.value : input;
  return { ...plan, path: { origin: () => value, originName: '', steps: [], negations } };
}

function hasConverters({ stages, children }: Plan): boolean {
  return stages.length > 0 || children.some(hasConverters);
}

/** What a binding would give after some writes; `UnsetValue` if that cannot be told. Tracked. */
export function valueAfter(writes: readonly Write[], reading: Reading, binding: Binding): unknown {
  // A converter that gives a promise may call a server, which nobody has asked about this value.
  if (binding.awaited && hasConverters(reading.plan)) return UnsetValue;
  // Nothing is reported: a converter may throw on a value that its rule refuses, such as null.
  const site: Site = {
    scope: binding.scope,
    anchor: binding.anchor,
    awaited: undefined,
    awaiting() {
      throw new Error();
    },
    contextAt: (level) => binding.contextAt(level),
    keep: (part, make) => binding.keep(part, make),
    fault() {},
    report() {},
  };
  return evaluate(withValues(reading, writes), site, binding.target.type ?? 'any');
}
