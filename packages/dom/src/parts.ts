// What a linked build is put together from, besides the targets and converters. The linker names these.
export { comparisons, promises } from '@bindloom/binding-core/internal';
export { animation } from './animation/animation.js';
export { controls } from './controls/controls.js';
export { properties } from './display/property.js';
export { editing } from './editing/field-editor.js';
export { forms } from './editing/forms.js';
export { elements } from './elements/elements.js';
export { choices } from './forms/choice-value.js';
export { DateText } from './forms/dates.js';
export { editableText } from './forms/editable-text.js';
export { otherValues } from './forms/kit-choice.js';
export { selects } from './forms/select.js';
export { textFields } from './forms/text-field.js';
export { valueFor } from './forms/value.js';
export { bindWith } from './kernel/bind.js';
export { mountWith } from './kernel/mount-tree.js';
export { listMarkup } from './lists/list-markup.js';
export { observe } from './observe/observe.js';
