export { createTemplate, loadTemplate } from './controls/template-files.js';
export { type TrustedMarkup, trustedHtml } from './display/safety.js';
export { getBinding, inspect } from './inspection/inspect.js';
export type { BindOptions, ControlDefinition, MountOptions, MountParts } from './kernel/environment.js';
export type { Mount, View } from './kernel/mount-tree.js';
export type { TargetDefinition, TargetSite, Targets } from './kernel/target.js';
export { createRows, type Rows } from './lists/rows.js';
export { bind, createMount, mount } from './mount.js';
/** The built-in targets by name, for `createMount`. */
export * as targets from './targets.js';
export { virtualItems } from './virtual/virtual-items.js';
