// The built-in targets, by the names that markup uses.

export { attr } from './display/attr.js';
export { classes as class } from './display/class.js';
export { disabled, enabled } from './display/enabled.js';
export { html } from './display/html.js';
export { prop } from './display/property.js';
export { style } from './display/style.js';
export { text } from './display/text.js';
export { visibility } from './display/visibility.js';
export { cancelEdit, commitEdit, dirty, editGroup, errors, valid } from './editing/validation.js';
export { command, commandParameter } from './events/command.js';
export { on } from './events/on.js';
export { checked } from './forms/checked.js';
export { files } from './forms/files.js';
export { group } from './forms/group.js';
export {
  clientHeight,
  clientWidth,
  currentTime,
  focused,
  open,
  paused,
  scrollLeft,
  scrollTop,
  volume,
} from './forms/observed.js';
export { value } from './forms/value.js';
export { context } from './kernel/context.js';
export { conditional as if } from './lists/if.js';
export { content, items } from './lists/items.js';
export { selectedIndex, selectedItem, selectedItems } from './selection/selected.js';
