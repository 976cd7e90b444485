export {
  type Converter,
  type ConverterContext,
  type ConverterFunction,
  type ConverterObject,
  DoNothing,
  type Locale,
  type Messages,
  type TargetType,
  UnsetValue,
} from './base/converter.js';
export type { Diagnostic } from './base/diagnostics.js';
export { BindingError, type DiagnosticCode } from './base/errors.js';
export type { Edits, Target } from './base/target.js';
export type { MaybeSignal } from './base/tracking.js';
export { type CollectionView, collectionView } from './collection-view/collection-view.js';
export type { CollectionGroup } from './collection-view/groups.js';
export type { CollectionViewOptions } from './collection-view/options.js';
export { notify } from './editing/notify.js';
export { setErrors } from './editing/set-errors.js';
export type { BindingOptions, Converters } from './engine/environment.js';
export type { LiveBinding } from './engine/live-binding.js';
export type { InspectedReading, InspectedValue, Inspection } from './inspection/inspection.js';
export { bindProperty, type PropertyBindingOptions } from './properties/bind-property.js';
export { type Query, query } from './query/query.js';
export {
  type BindingDescription,
  type BindingMode,
  type InitialValue,
  type NestedBinding,
  nested,
  type StandardSchema,
  type UpdateSourceTrigger,
  type ValidationRule,
} from './syntax/description.js';
export type { CheckedDescription } from './syntax/typed-path.js';
export { toRaw } from './view-model/changes.js';
export { type Command, command } from './view-model/command.js';
export { external } from './view-model/external.js';
export { observable } from './view-model/observable.js';
export { type Snapshot, snapshot } from './view-model/snapshot.js';
export { unobserved } from './view-model/watch.js';
