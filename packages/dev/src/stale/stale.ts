// The warning `stale`: a binding shows one thing, its source gives another, and nothing told it.
import type { Inspection } from '@bindloom/binding-core';
import { Binding, isObject, reviews, toTargetType } from '@bindloom/binding-core/internal';
import { effect, signal, untracked } from '@preact/signals-core';
import { check, followsSource, isEditing, noteRun, sentence } from './check.js';
import { forgetAudits } from './derived.js';
import { anyMend } from './mend.js';
import { enlist } from './sweep.js';

/** What each binding last gave its target, if that was no object. */
const given = new WeakMap<Binding, unknown>();

/** Whether changes are waiting to be delivered, as they are inside a batch or an effect. */
function isUpdating(): boolean {
  const probe = signal(false);
  let isDelivered = false;
  const stop = effect(() => {
    isDelivered = probe.value;
  });
  probe.value = true;
  stop();
  return !isDelivered;
}

/** `inspect` has run the getters and converters that a check may not, so its value can be compared too. */
function compareInspected(binding: Binding, { status, value }: Inspection): string | undefined {
  const { target, declaration } = binding;
  if (status !== 'active' || target.prepare || isObject(value) || value === undefined) return undefined;
  if (!given.has(binding) || isEditing(binding)) return undefined;
  const now = toTargetType(value, target, declaration.plan, binding);
  return Object.is(now, given.get(binding)) ? undefined : `${sentence(given.get(binding), now)} ${anyMend}`;
}

function review(binding: Binding, inspection: Inspection): Inspection {
  if (!followsSource(binding) || isUpdating()) return inspection;
  forgetAudits();
  const reason = untracked(() => check(binding) ?? compareInspected(binding, inspection));
  return reason ? { ...inspection, status: 'stale', reason } : inspection;
}

/** Starts to check every binding that is made from now on. */
export function watchForStale(): void {
  if (reviews.includes(review)) return;
  reviews.push(review);
  // Wrapped from outside, so that a production build needs no seam.
  const prototype = Binding.prototype as unknown as { apply(this: Binding, value: unknown): void };
  const { apply } = prototype;
  prototype.apply = function (value) {
    if (followsSource(this)) {
      noteRun(this);
      enlist(this);
      if (isObject(value) || typeof value === 'symbol') given.delete(this);
      else given.set(this, value);
    }
    apply.call(this, value);
  };
  // The engine may let go of a binding that has nothing to hear, but those are the ones to check.
  Object.defineProperty(prototype, 'isAtRest', { value: false });
}
