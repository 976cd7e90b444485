// Puts the kernel together with the features. A linked build does the same with fewer; see `parts.ts`.

import type { BindingDescription, CheckedDescription, LiveBinding } from '@bindloom/binding-core';
import { comparisons, plainFormatter, promises } from '@bindloom/binding-core/internal';
import { converters } from '@bindloom/converters';
import { animation } from './animation/animation.js';
import { controls } from './controls/controls.js';
import { properties } from './display/property.js';
import { editing } from './editing/field-editor.js';
import { elements } from './elements/elements.js';
import { forms } from './forms/forms.js';
import { bindWith } from './kernel/bind.js';
import type { BindOptions, MountParts, PageParts } from './kernel/environment.js';
import { type Mount, mountWith } from './kernel/mount-tree.js';
import { listMarkup } from './lists/list-markup.js';
import { observe } from './observe/observe.js';
import { offscreen } from './offscreen/offscreen.js';
import * as targets from './targets.js';

/** What every mount has, unless it is linked. */
function withFeatures(parts: MountParts): PageParts {
  return {
    editing,
    forms,
    offscreen,
    promises,
    comparisons,
    formatter: plainFormatter,
    elements,
    properties,
    observe,
    readers: [listMarkup, controls, animation],
    ...parts,
  } as PageParts;
}

/** Makes a `mount` that knows only the given targets and converters, so that a bundler can drop the rest. */
export function createMount(parts: MountParts): Mount {
  return mountWith(withFeatures(parts));
}

const allParts = /* @__PURE__ */ withFeatures({ targets, converters });

/**
 * Binds the `bind:` attributes of a tree to a view model, which is made `observable`.
 * Faults in bindings are reported as diagnostics; only a missing root throws.
 */
export const mount: Mount = /* @__PURE__ */ mountWith(allParts);

/**
 * Binds one target of an element, by a description or by markup text. Without a `source`, it reads the data
 * context of the enclosing mount, and ends with that mount. It replaces any earlier binding of the target.
 */
export function bind<const D extends BindingDescription | string>(
  element: Element | null,
  target: string,
  description: D & NoInfer<CheckedDescription<D>>,
  options?: BindOptions,
): LiveBinding {
  return bindWith(allParts, element, target, description, options);
}
