import type { Binding } from '../engine/binding.js';
import { canWrite } from '../engine/place.js';
import { writeAll } from './write-all.js';

/** Writes to the place that a binding's value comes from. Gives false if it has none, or is converted on its way. */
export function writeThrough(binding: Binding, value: unknown): boolean {
  const { place, plan, input } = binding.read(true);
  if (!place || plan.stages.length || !canWrite(place)) return false;
  const refusal = writeAll([{ place, value, before: input }], binding.scope);
  if (refusal) throw new Error(refusal.message);
  return true;
}
