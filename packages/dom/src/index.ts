export { type TrustedMarkup, trustedHtml } from './display/safety.js';
export { getBinding, inspect } from './inspection/inspect.js';
export type { BindOptions, MountOptions, MountParts } from './kernel/environment.js';
export type { Mount, View } from './kernel/mount-tree.js';
export type { TargetDefinition, TargetSite, Targets } from './kernel/target.js';
export { createRows, type Rows } from './lists/rows.js';
export { bind, createMount, mount } from './mount.js';
export * as targets from './targets.js';
export { virtualItems } from './virtual/virtual-items.js';
