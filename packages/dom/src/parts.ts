// What a linked build is put together from, besides the targets and converters. `needs.ts` says when each is needed.
export { comparisons, promises } from '@bindloom/binding-core/internal';
export { animation } from './animation/animation.js';
export { controls } from './controls/controls.js';
export { properties } from './display/property.js';
export { editing } from './editing/field-editor.js';
export { elements } from './elements/elements.js';
export { forms } from './forms/forms.js';
export { mountWith } from './kernel/mount-tree.js';
export { listMarkup as lists } from './lists/list-markup.js';
export { observe } from './observe/observe.js';
export { offscreen } from './offscreen/offscreen.js';
