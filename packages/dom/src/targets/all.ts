// The built-in targets, by the names that markup uses.
export { attr } from './attr.js';
export { checked } from './checked.js';
export { classes as class } from './class.js';
export { context } from './context.js';
export { disabled, enabled } from './enabled.js';
export { html } from './html.js';
export { style } from './style.js';
export { text } from './text.js';
export { value } from './value.js';
export { visibility } from './visibility.js';
