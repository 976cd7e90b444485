// An edit belongs to its object and property. When its row leaves the page and its item stays, as in a virtual list
// or on another page of a view, an `OffscreenEditor` holds it until the field is back.

import { DoNothing } from '@bindloom/binding-core';
import {
  type Handover,
  originOf,
  type PlaceholderTarget,
  type Reading,
  Scope,
  sameItems,
  toRaw,
} from '@bindloom/binding-core/internal';
import { editorChain, editsControlInput } from '../editing/editor-chain.js';
import { editorErrorsOf, errorsOf } from '../editing/errors.js';
import type { FieldEditor, HasEditor, LeaveOutcome, Offscreen } from '../editing/field-editor.js';
import type { TargetDeclaration } from '../kernel/declaration.js';
import type { PageScope } from '../kernel/environment.js';
import { MapEntry } from '../lists/map-entry.js';
import { Row } from '../lists/row.js';
import { classOf } from '../page/nodes.js';
import { DetachedBinding, mirror, RowMirror } from './mirror.js';
import { type InnerEdit, OffscreenEditor } from './offscreen-editor.js';
import { type AnyList, listOf, type Route, type RouteStep, routeOf, statusIn } from './route.js';

/**
 * The key in `offscreenEditors` for edits whose holder ends with the row: its scope, for a binding to `.`, or a
 * `MapEntry`.
 */
const madeByRows = {};

/** The offscreen editors, by the object that they edit. */
const offscreenEditors = /* @__PURE__ */ new WeakMap<object, Set<OffscreenEditor>>();
let count = 0;

/** Refused text that has come back with the input of a control, and waits for its field inside. */
const waitingInside = /* @__PURE__ */ new WeakMap<object, readonly InnerEdit[]>();

function editedObjectOf(reading: Reading): object {
  const { holder, signal } = reading.leaves().find(({ place }) => place)?.place ?? {};
  const isRows = holder instanceof Scope || holder instanceof MapEntry;
  return isRows ? madeByRows : Object(toRaw(holder ?? signal ?? madeByRows));
}

/** The objects and keys that a reading leads to, whichever row it was made in. */
function placesOf(reading: Reading): unknown[] {
  return reading.leaves().flatMap(({ place }) => {
    const home = place?.holder instanceof MapEntry ? MapEntry.placeOf(place.holder) : originOf(place);
    return [home?.holder, home?.key];
  });
}

/** A binding that code makes for each row has a declaration of its own each time. */
function isSameField(a: TargetDeclaration, b: TargetDeclaration): boolean {
  return a === b || (!a.inMarkup && !b.inMarkup && a.key === b.key);
}

function hasSomethingToKeep(editor: FieldEditor): boolean {
  const { edit, members, innerEditors } = editor;
  if (edit?.state.draft || edit?.unacceptedCommit || edit?.edited) return true;
  if (waitingInside.get(editor)?.length) return true;
  return innerEditors.some(({ pending }) => pending) || members.some((member) => errorsOf(member).length);
}

function takeInnerEdits(editor: FieldEditor): InnerEdit[] {
  if (editor instanceof OffscreenEditor) return editor.innerEdits.slice();
  const waiting = waitingInside.get(editor) ?? [];
  const refused = editor.innerEditors.flatMap((inner) => {
    const handover = inner.edit?.state.name === 'refused' && inner.release();
    return handover ? { declaration: inner.binding.declaration, handover } : [];
  });
  return [...waiting, ...refused];
}

/** The outermost scope around a binding that has ended, which tells why the binding has. */
function outermostEnded(start: PageScope): PageScope | undefined {
  let found: PageScope | undefined;
  for (let scope: PageScope | undefined = start; scope; scope = scope.owner)
    if (scope.disposed) found = scope;
  return found;
}

/** Gives false if the offscreen editor cannot read the same property, as it cannot through `$self`. */
function moveOffscreen(editor: FieldEditor, route: Route): boolean {
  const scopes = mirror(route);
  const { reading } = editor;
  const { declaration, target } = editor.binding;
  const { type, localized, implies } = target;
  const detached = new DetachedBinding(declaration, scopes.at(-1) as PageScope, scopes[0].host);
  const placeholder: PlaceholderTarget = {
    targetKind: 'placeholder',
    type,
    localized,
    implies,
    twoWay: true,
    read: () => DoNothing,
  };
  detached.target = placeholder;
  if (
    editedObjectOf(reading) !== madeByRows &&
    !sameItems(placesOf(detached.read(true)), placesOf(reading))
  ) {
    scopes[0].end();
    return false;
  }
  const nodes = ((route[0] as RouteStep).scope as Row).nodes();
  const made = new OffscreenEditor(detached, editor, {
    rows: scopes.filter((scope) => scope instanceof RowMirror),
    groups: editor.groups.filter(
      ({ element }) => !nodes.some((node) => classOf(node).contains.call(node, element)),
    ),
    constraint: editor.members.find((member) => !editorErrorsOf(member).length && errorsOf(member).length)
      ?.ownError,
    innerEdits: takeInnerEdits(editor),
  });
  const withEditor: PlaceholderTarget & HasEditor = { ...placeholder, createEditor: () => made };
  detached.attach(withEditor);
  const holder = editedObjectOf(reading);
  const others = offscreenEditors.get(holder) ?? new Set();
  offscreenEditors.set(holder, others.add(made));
  count++;
  made.addCleanup(() => {
    others.delete(made);
    count--;
  });
  made.flush();
  for (const row of made.rows) row.follow(() => made.filtered());
  // Its item may have a new row already, as when it moves to another group of a view.
  for (const field of made.properties[0]?.fields ?? []) if (field !== made) field.showAgain();
  return true;
}

function keep(editor: FieldEditor, noted: unknown): LeaveOutcome {
  const outcome = keepIfItemStays(editor, (noted || []) as Route);
  waitingInside.delete(editor);
  return outcome;
}

function keepIfItemStays(editor: FieldEditor, route: Route): LeaveOutcome {
  const { binding } = editor;
  const ended = outermostEnded(binding.scope);
  // A row that stays may have been given another item, as one is that is keyed by its index.
  const at = route.findIndex(
    ({ scope, item }) => scope.disposed || (listOf(scope) && !Object.is(scope.context, item)),
  );
  const step = route[at];
  const isInside = !ended || route.some(({ scope }) => scope === ended);
  if (!step || !isInside || !listOf(step.scope))
    return (ended || binding.disposed) && !(ended instanceof Row) ? 'closed' : 'gone';
  // A mirror ends only when its item has gone.
  if (step.scope instanceof RowMirror || statusIn(listOf(step.scope) as AnyList, step) === 'gone')
    return 'gone';
  if (!hasSomethingToKeep(editor)) return 'stays';
  // A control's own state leaves with its row. An edit of an input is kept by the binding on the host.
  if (editsControlInput(editor)) return editorChain(editor).length > 1 ? 'stays' : 'closed';
  return moveOffscreen(editor, route.slice(at)) ? 'stays' : 'closed';
}

function restoreInner(editor: FieldEditor): Handover | undefined {
  const outer = editorChain(editor).at(-1) as FieldEditor;
  const waiting = waitingInside.get(outer) ?? [];
  const found = waiting.find(({ declaration }) => declaration === editor.binding.declaration);
  if (!found) return undefined;
  waitingInside.set(
    outer,
    waiting.filter((other) => other !== found),
  );
  // The input has just been given its value again. Using the field's own `source` keeps that from counting as a
  // change, which would drop the text.
  return { ...found.handover, source: editor.source };
}

function restore(editor: FieldEditor, isFirst: boolean): Handover | undefined {
  // At its first reading the input has yet to be given what came back with it.
  if (editsControlInput(editor)) return isFirst ? undefined : restoreInner(editor);
  for (const kept of (count && offscreenEditors.get(editedObjectOf(editor.reading))) || []) {
    const { binding } = kept;
    if (!kept.edit || !isSameField(binding.declaration, editor.binding.declaration)) continue;
    if (!sameItems(placesOf(kept.reading), placesOf(editor.reading))) continue;
    // The same template may show the item in another form.
    if (!kept.groups.every((group) => editor.groups.includes(group))) continue;
    waitingInside.set(editor, kept.innerEdits);
    kept.innerEdits = [];
    for (const inner of editor.innerEditors) inner.showAgain();
    const handover = kept.release();
    kept.finish();
    return handover;
  }
  return undefined;
}

/** The part that keeps an edit while its row is off the page. */
export const offscreen: Offscreen = { routeOf, keep, restore };
