// The warning `stale`: a binding shows one thing, its source gives another, and nothing told it.
import type { Inspection } from '@bindloom/binding-core';
import { type Binding, devHooks } from '@bindloom/binding-core/internal';
import { effect, signal, untracked } from '@preact/signals-core';
import { checkData } from './check.js';
import { evaluator } from './evaluate-again.js';
import { lastRunOf, noteRuns } from './runs.js';
import { enlist, listenForUserInput } from './sweep.js';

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

function review(binding: Binding, inspection: Inspection): Inspection {
  const run = lastRunOf(binding);
  const reason = run && untracked(() => !isUpdating() && (checkData(run) ?? evaluator(run)()));
  return reason ? { ...inspection, status: 'stale', reason } : inspection;
}

/** Starts to check every binding that runs from now on. */
export function watchForStale(): void {
  if (devHooks.inspected) return;
  devHooks.inspected = review;
  noteRuns(enlist);
  listenForUserInput();
}
