// For Bindloom's own packages. Nothing here is public, and any of it may change.

export { InputBinding } from './controls/inputs.js';
export { ControlInstance, ControlTarget, type Model } from './controls/instance.js';
export { type Control, controlsOfMount, tagOf } from './controls/registry.js';
export { wirings } from './controls/wiring.js';
export { propertyName } from './display/properties.js';
export { isAttributeName, isContentProperty } from './display/property.js';
export { editorChain, editorOf } from './editing/editor-chain.js';
export { modifierNames } from './events/modifiers.js';
export { canRun, parameterOf, toHandler, withOwner } from './events/run.js';
export { directives } from './kernel/declare-target.js';
export { ElementBinding, readOnlyTarget } from './kernel/element-binding.js';
export type { PageEnvironment } from './kernel/environment.js';
export { removeCopies } from './lists/copy.js';
export { companions } from './lists/list-markup.js';
export { removeStaleRegions } from './lists/region.js';
export { TemplateChoice } from './lists/template-choice.js';
export { factsOf, shippedTargets } from './metadata.js';
export { attributeReaders, needs, needsWhenBoth, type Piece, parts } from './needs.js';
export { whenDefined } from './page/custom-elements.js';
export { camelCase, folded, isCustom, kebabCase } from './page/nodes.js';
export { aliasTemplate, originalOf } from './page/template-aliases.js';
