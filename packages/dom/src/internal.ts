// For Bindloom's own packages. Nothing here is public, and any of it may change.

export { tagOf } from './controls/registry.js';
export { isAttributeName, isContentProperty } from './display/property.js';
export { directives } from './kernel/declare-target.js';
export { companions } from './lists/list-markup.js';
export { factsOf, shippedTargets } from './metadata.js';
export { camelCase, folded, kebabCase } from './page/nodes.js';
