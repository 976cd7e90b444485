// The built-in targets, by the names that markup uses.
export { attr } from './attr.js';
export { checked } from './checked.js';
export { classes as class } from './class.js';
export { command, commandParameter } from './command.js';
export { context } from './context.js';
export { disabled, enabled } from './enabled.js';
export { files } from './files.js';
export { group } from './group.js';
export { html } from './html.js';
export { conditional as if } from './if.js';
export { content, items } from './items.js';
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
} from './observed.js';
export { on } from './on.js';
export { selectedIndex, selectedItem, selectedItems } from './selected.js';
export { style } from './style.js';
export { text } from './text.js';
export { dirty, editGroup, errors, valid } from './validation.js';
export { value } from './value.js';
export { visibility } from './visibility.js';
