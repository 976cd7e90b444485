// For Bindloom's own packages. Nothing here is public, and any of it may change.
export { companions, directives } from './kernel/declare-target.js';
export { factsOf, isAttributeName, isContentProperty, shippedTargets } from './metadata.js';
export { folded, kebabCase } from './page/nodes.js';
