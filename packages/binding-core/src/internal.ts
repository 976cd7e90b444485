// For Bindloom's own packages. Nothing here is public, and any of it may change.

export { faultOf } from './diagnostics.js';
export { commit } from './editing/commit.js';
export { type Editor, flushEdits } from './editing/editor.js';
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
export { canWrite } from './paths/place.js';
export { suggest } from './suggest.js';
export { parseBinding, parsePath } from './syntax/markup.js';
export type * from './syntax/tree.js';
export { bounded, describeValue, isCollection, isObject, isPromise } from './values.js';
export { sameValue, toRaw } from './view-model/changes.js';
export { External } from './view-model/external.js';
export { fire, isolated, type Trigger, track, trigger, unwrap } from './view-model/tracking.js';
