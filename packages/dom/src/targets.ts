// The built-in targets, by the names that markup uses.

export { attr } from './display/attr.js';
export { classes as class } from './display/class.js';
export { disabled, enabled } from './display/enabled.js';
export { html } from './display/html.js';
export { prop } from './display/property.js';
export { style } from './display/style.js';
export { text } from './display/text.js';
export { visibility } from './display/visibility.js';
export { command, commandParameter } from './events/command.js';
export { on } from './events/on.js';
export { checked } from './fields/checked.js';
export { files } from './fields/files.js';
export { group } from './fields/group.js';
export { value } from './fields/value.js';
export { cancelEdit, commitEdit, dirty, editGroup, errors, valid } from './forms/form-targets.js';
export { context } from './kernel/context.js';
export { conditional as if } from './lists/if.js';
export { content, items } from './lists/items.js';
export { selectedIndex, selectedItem, selectedItems } from './selection/selected.js';
export { focused } from './view-state/focused.js';
export {
  clientHeight,
  clientWidth,
  currentTime,
  paused,
  scrollLeft,
  scrollTop,
  volume,
} from './view-state/measures.js';
export { open } from './view-state/open.js';
