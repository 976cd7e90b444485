// Compares what a binding would give now with what it gave when it last ran.
import { type CollectionView, DoNothing } from '@bindloom/binding-core';
import { type Binding, Editor, toRaw } from '@bindloom/binding-core/internal';
import { describeBoth, differs, isSame } from './contents.js';
import { auditView } from './derived.js';
import { checking } from './fence.js';
import { type Footprint, type Look, look } from './look.js';
import { mendFor, viewMend } from './mend.js';

/** What each binding gave when it last ran. */
const looks = new WeakMap<object, Look>();

/** Whether a binding is meant to show what its source holds at every moment. */
export function followsSource({ target, declaration }: Binding): boolean {
  const { mode } = declaration.plan;
  return !target.onDemand && mode !== 'OneTime' && mode !== 'OneWayToSource';
}

/** Notes what a binding gives as it runs. */
export function noteRun(binding: Binding): void {
  const now = checking(() => look(binding));
  if (!now) {
    looks.delete(binding);
    return;
  }
  const before = looks.get(binding);
  // After `DoNothing` the target holds what it held.
  const stays = now.values[0] === DoNothing && before && !before.stoppedAt;
  looks.set(binding, stays ? { ...now, values: before.values } : now);
}

/** Whether a binding reads something unobserved, or stands in a row or a context that came from such. */
function isExempt(binding: Binding): boolean {
  const { guard } = binding.scope.frame;
  if (looks.get(binding)?.isExempt) return true;
  return !!guard && guard !== binding && looks.has(guard) && isExempt(guard as Binding);
}

function stillHolds({ holder, key, value }: Footprint): boolean {
  return Object.is(toRaw((holder as Record<string, unknown>)[key as string]), value);
}

export function sentence(before: unknown, now: unknown): string {
  const [was, is] = describeBoth(before, now);
  return `It shows ${was}, but its source now gives ${is}.`;
}

function checkView(view: object, aspect: string): string | undefined {
  const [held, now, again] = auditView(view as CollectionView<unknown>)?.map((each) => each[aspect]) ?? [];
  return differs(held, now, again, 1) ? `${sentence(held, now)} ${viewMend}` : undefined;
}

/** Says how a binding is stale, if it is. No update may be under way. */
export function check(binding: Binding): string | undefined {
  return checking(() => compare(binding));
}

function compare(binding: Binding): string | undefined {
  const before = looks.get(binding);
  if (!before || (before.isSimple && before.trail.every(stillHolds))) return undefined;
  if (isEditing(binding) || isExempt(binding)) return undefined;
  const now = look(binding, before);
  const isComparable = now.stoppedAt === before.stoppedAt && now.values.length === before.values.length;
  if (!isComparable || now.isExempt || now.values[0] === DoNothing) return undefined;
  let again: Look | undefined;
  const index = now.values.findIndex((value, place) => {
    if (isSame(before.values[place], value)) return false;
    again ??= look(binding, before);
    return again.stoppedAt === now.stoppedAt && differs(before.values[place], value, again.values[place]);
  });
  // What it read has changed, to no effect. With a new trail the next check is a quick one again.
  if (index < 0 && now.isSimple) looks.set(binding, now);
  if (index < 0) return now.view && checkView(...now.view);
  const [was, is] = [before.values[index], now.values[index]];
  const [old, current] = describeBoth(was, is);
  const values = now.stoppedAt
    ? `\`${now.stoppedAt}\` last read ${old}, which is now ${current}.`
    : sentence(was === DoNothing ? undefined : was, is);
  return `${values} ${mendFor(before.trail, now.trail, is)}`;
}

/** Whether the target holds an edit that waits, was refused, or is held by a group. */
export function isEditing({ editor }: Binding): boolean {
  return editor instanceof Editor && editor.pending;
}
