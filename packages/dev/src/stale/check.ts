// The first rule: compares the data that a binding read with that data now. None of the app's code runs.
import { type Binding, Editor, findChanges, isDate } from '@bindloom/binding-core/internal';
import { describeBoth, isSame } from './contents.js';
import { contentsHint, fieldHint } from './hint.js';
import {
  fieldAt,
  lastRunOf,
  notAField,
  type RecordedRun,
  type Snapshot,
  snapshotOf,
  snapshots,
} from './runs.js';

/** Whether a binding read something unobserved, or stands in a row or a context that came from such. */
function isUnobserved(run: RecordedRun): boolean {
  const { guard } = run.site.scope.frame;
  const outer = guard && 'declaration' in guard && lastRunOf(guard as Binding);
  return run.isUnobserved || (!!outer && outer !== run && isUnobserved(outer));
}

/** Whether the page may differ from the source on purpose, as it does while an edit waits, is refused or is held. */
export function isExempt(run: RecordedRun): boolean {
  const { editor } = run.site;
  return (editor instanceof Editor && editor.pending) || isUnobserved(run);
}

/** What objects hold now. One pass over many bindings reads each object once. */
export type Present = Map<object, Snapshot | undefined>;

/** What an object holds now, if that has changed and nobody was told. */
function unheardChange(object: object, present: Present): Snapshot | undefined {
  if (present.has(object)) return present.get(object);
  const before = snapshots.get(object);
  const now = snapshotOf(object);
  // Where a proxy has no subscriber to its contents, a change that was announced leaves no mark.
  const mayBeHeard =
    before?.version !== now.version || (now.version === undefined && !!findChanges(object)?.handle);
  if (!before || before.version !== now.version) snapshots.set(object, now);
  const change = before && !mayBeHeard && !isSame(before.contents, now.contents) ? now : undefined;
  present.set(object, change);
  return change;
}

function changed(name: string, before: unknown, now: unknown): string {
  const [was, is] = describeBoth(before, now);
  return `It read ${was}, but ${name} is now ${is}.`;
}

function compare({ steps, used }: RecordedRun, present: Present): string | undefined {
  for (const step of steps) {
    const now = step.isField ? fieldAt(step.holder, step.key) : notAField;
    if (now !== notAField && !Object.is(now, step.value))
      return `${changed(`\`${String(step.key)}\``, step.value, now)} ${fieldHint(step)}`;
  }
  for (const object of used) {
    const now = unheardChange(object, present);
    if (!now) continue;
    const key = steps.findLast(({ value }) => value === object)?.key;
    const name = key === undefined ? `that ${isDate(object) ? 'Date' : 'collection'}` : `\`${String(key)}\``;
    return `${changed(name, snapshots.get(object)?.contents, now.contents)} ${contentsHint(object, key)}`;
  }
  return undefined;
}

/** Says how a binding's data has changed unheard, if it has. No update may be under way. */
export function checkData(run: RecordedRun, present: Present = new Map()): string | undefined {
  const message = run.isPartial ? undefined : compare(run, present);
  return message && !isExempt(run) ? message : undefined;
}
