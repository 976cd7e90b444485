// For Bindloom's own packages. Nothing here is public, and any of it may change.

export { type Fault, faultOf } from './diagnostics.js';
export { commit } from './editing/commit.js';
export { type Editor, flushEdits } from './editing/editor.js';
export { Binding } from './engine/binding.js';
export { compile } from './engine/compile.js';
export { type Declaration, declare, observeViewModel } from './engine/declare.js';
export { Environment } from './engine/environment.js';
export { inspectBinding } from './engine/inspection.js';
export { type DisposeMethod, disposeKey } from './engine/live-binding.js';
export type { Plan, Site } from './engine/plan.js';
export type { Reading } from './engine/reading.js';
export { type Guard, Owned, Scope } from './engine/scope.js';
export { messageOf } from './errors.js';
export type * from './formatter.js';
export { limits } from './limits.js';
export { memoize } from './memoize.js';
export { checkedPathReader, pathReader } from './paths/members.js';
export { canWrite, type Place, writePlace } from './paths/place.js';
export { memberNames, suggest } from './suggest.js';
export { parseBinding, parsePath } from './syntax/markup.js';
export { modes, optionNames, triggers } from './syntax/options.js';
export type * from './syntax/tree.js';
export { bounded, describeValue, isCollection, isObject, isPlainObject, isPromise } from './values.js';
export { sameValue, toRaw } from './view-model/changes.js';
export { External } from './view-model/external.js';
export { fire, isolated, noteLive, type Trigger, track, trigger, unwrap } from './view-model/tracking.js';
