import { converters } from '@bindloom/converters';
import { createMount, type Mount } from './kernel/mount-tree.js';
import { type MountParts } from './kernel/environment.js';
import * as targets from './targets.js';

export const allParts: MountParts = { targets, converters };

/**
 * Binds the `bind:` attributes of a tree to a view model, which is made `observable`.
 * Faults in bindings are reported as diagnostics; only a missing root throws.
 */
export const mount: Mount = /* @__PURE__ */ createMount(allParts);
