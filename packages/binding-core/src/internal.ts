// For Bindloom's own packages. Nothing here is public, and any of it may change.
export { DEV } from './base/dev.js';
export { devHooks } from './base/dev-hooks.js';
export { deliver, type Fault, faultOf } from './base/diagnostics.js';
export { linkError, messageOf, notLinked } from './base/errors.js';
export type * from './base/formatter.js';
export { limits } from './base/limits.js';
export { memoize } from './base/memoize.js';
export { isEmptied, typeOf } from './base/source-type.js';
export { distance, suggest } from './base/suggest.js';
export * from './base/target-kinds.js';
export {
  type TemporalLike,
  type TemporalValue,
  temporalFrom,
  temporalOrder,
  temporalType,
} from './base/temporal.js';
export {
  countEdit,
  currentBinding,
  fire,
  isolated,
  nextRound,
  type Trigger,
  track,
  trigger,
  unwrap,
} from './base/tracking.js';
export {
  bounded,
  commonEnds,
  describeValue,
  entriesOf,
  findProperty,
  isCollection,
  isDate,
  isMap,
  isObject,
  isPageObject,
  isPlainObject,
  isPromise,
  isSet,
} from './base/values.js';
export { watchOnce } from './base/watch-once.js';
export { WeakList } from './base/weak-list.js';
export { type Finder, finders, type ItemStatus } from './collection-view/finder.js';
export { comparisons } from './comparisons/comparison.js';
// Dates. Only converters and date controls use `dates`, so that a bundle without them drops it.
export { clockOf, type DateFields, fieldsAt } from './dates/fields.js';
export { isoText, nanoseconds, pad, readIso } from './dates/iso.js';
export { type Moment, momentOf, noSuchDate, withFields } from './dates/moment.js';
export { offsetOf } from './dates/zones.js';
export { assignment } from './editing/assign.js';
export { type Changeable, ChangeDetector, type ChangeListener } from './editing/change-detector.js';
export { none, sameItems } from './editing/compare.js';
export type { Edit } from './editing/edit.js';
export type { EditState } from './editing/edit-state.js';
export { Editor, type FirstValue, type Handover } from './editing/editor.js';
export { allEditors, flushEdits, pollFields, rethrowing } from './editing/editors.js';
export {
  acceptEdit,
  cancelEdits,
  saveDefaults,
  validateEditor,
  writeHeldEdits,
} from './editing/group-commit.js';
export { onAssignment } from './editing/on-assignment.js';
export { plainFormatter } from './editing/plain-formatter.js';
export { writeAll } from './editing/write-all.js';
export { invalidMessage } from './editing/write-back.js';
export { originOf, watchPlace } from './editing/write-place.js';
export { writeThrough } from './editing/write-through.js';
export { Binding } from './engine/binding.js';
export { compile, planFor } from './engine/compile.js';
export { findConverter } from './engine/converting.js';
export { type Declaration, declare, observeViewModel } from './engine/declare.js';
export { Environment } from './engine/environment.js';
export { evaluate } from './engine/evaluate.js';
export { isFirstFault } from './engine/faults.js';
export { type DisposeMethod, disposeKey } from './engine/live-binding.js';
export { checkedPathReader, readMember } from './engine/members.js';
export { canWrite, type Place, recordCopies } from './engine/place.js';
export type { Awaiter, Plan, Site, Stage, Step } from './engine/plan.js';
export type { Reading } from './engine/reading.js';
export { type Guard, type Refreshable, Scope, ScopeMember } from './engine/scope.js';
export type { EngineParts } from './engine/seams.js';
export { toTargetType } from './engine/target-type.js';
export { resolveValue } from './engine/walk.js';
export { inspectBinding } from './inspection/inspection.js';
export { promises } from './promises/awaited.js';
export { ObjectProperty } from './properties/object-property.js';
export { awaitsQuery } from './query/query.js';
export { extensionNames } from './syntax/extensions.js';
export { parseBinding, parsePath } from './syntax/markup.js';
export { initialValues, modes, optionNames, relativeModes, triggers } from './syntax/options.js';
export type * from './syntax/tree.js';
export { isWatchedField } from './view-model/accessors.js';
export { changesOf, findChanges, IterateKey, identityOf, sameValue, toRaw } from './view-model/changes.js';
export { isStandardCollection } from './view-model/collections.js';
export { ownedBy } from './view-model/command.js';
export { External } from './view-model/external.js';
export { ItemsReader } from './view-model/items.js';
export { aliasOf, isLiveCollection, trackShallow } from './view-model/path-reads.js';
export { roots } from './view-model/roots.js';
export { selfManaged } from './view-model/self-managed.js';
export { signalWrites, sourcesOf } from './view-model/signals-internals.js';
export { trackContents } from './view-model/watch.js';
