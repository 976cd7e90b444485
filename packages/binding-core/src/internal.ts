// For Bindloom's own packages. Nothing here is public, and any of it may change.

// Dates. Only converters and date controls use `dates`, so that a bundle without them drops it.
export { clockOf, type DateFields, fieldsAt } from './dates/fields.js';
export { isoText, nanoseconds, pad, readIso } from './dates/iso.js';
export { type Moment, momentOf, noSuchDate, withFields } from './dates/moment.js';
export { offsetOf } from './dates/zones.js';
export { faultOf } from './diagnostics.js';
export { hearAssignments } from './editing/assignments.js';
export { commit } from './editing/commit.js';
export { sameItems } from './editing/compare.js';
export type { Editor, Opening } from './editing/editor.js';
export { editors, flushEdits, pollControls } from './editing/editors.js';
export { invalidMessage } from './editing/write-back.js';
export { Binding } from './engine/binding.js';
export { compile } from './engine/compile.js';
export { type Declaration, declare, observeViewModel } from './engine/declare.js';
export { Environment } from './engine/environment.js';
export { inspectBinding } from './engine/inspection.js';
export { type DisposeMethod, disposeKey } from './engine/live-binding.js';
export type { Site } from './engine/plan.js';
export { type Guard, Scope } from './engine/scope.js';
export { messageOf } from './errors.js';
export type * from './formatter.js';
export { limits } from './limits.js';
export { memoize } from './memoize.js';
export { checkedPathReader } from './paths/members.js';
export { canWrite, type Place, watchPlace } from './paths/place.js';
export { isEmptied, typeOf } from './source-type.js';
export { suggest } from './suggest.js';
export { parseBinding, parsePath } from './syntax/markup.js';
export type * from './syntax/tree.js';
export {
  type TemporalLike,
  type TemporalValue,
  temporalFrom,
  temporalOrder,
  temporalType,
} from './temporal.js';
export {
  bounded,
  describeValue,
  isCollection,
  isDate,
  isMap,
  isObject,
  isPageObject,
  isPromise,
  isSet,
} from './values.js';
export { identityOf, sameValue, toRaw } from './view-model/changes.js';
export { ownedBy } from './view-model/command.js';
export { External } from './view-model/external.js';
export { isLiveCollection, itemsOf } from './view-model/reading.js';
export { fire, isolated, type Trigger, track, trigger, unwrap } from './view-model/tracking.js';
export { enter } from './view-model/watch.js';
