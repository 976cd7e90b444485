export { bind } from './bind.js';
export { createMount, type Mount, type View } from './create-mount.js';
export type { BindOptions, MountOptions, MountParts } from './environment.js';
export { getBinding, inspect } from './inspect.js';
export { mount } from './mount.js';
export { type TrustedMarkup, trustedHtml } from './page/safety.js';
export type { TargetDefinition, TargetSite, Targets } from './target.js';
export * as targets from './targets/all.js';
export { createRows, type Rows } from './templates/rows.js';
