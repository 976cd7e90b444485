// Showing one of several templates at a time.

import type { StructureTarget } from '@bindloom/binding-core/internal';
import { ElementBinding } from '../kernel/element-binding.js';
import type { PageScope } from '../kernel/environment.js';
import { Branch } from './branch.js';
import { removeCopies } from './copy.js';
import { type FocusFallback, focusedIn } from './focus.js';
import { animateChildrenOf } from './motion.js';
import type { Region } from './region.js';
import type { Template } from './template.js';

/** Where a choice among templates shows, and who should hear when it changes. */
export interface Outlet {
  readonly region: Region;
  /** The list's host, if this is a row whose template is chosen. */
  readonly host?: Element;
  changed?(): void;
}

/** A target that shows one branch at a time, and replaces it when `fill`'s argument changes. */
export function switchTarget<T>(
  binding: ElementBinding,
  outlet: Outlet,
  fill: (branch: Branch, value: T) => void,
  same: (a: T, b: T) => boolean = Object.is,
): Omit<StructureTarget<T>, 'reset'> {
  let shown: { readonly value: T; readonly branch: Branch } | undefined;
  /** What had the focus when a change brought the branch. */
  let opener: WeakRef<Element> | undefined;
  const fallback = (): FocusFallback => ({
    opener: opener?.deref(),
    replacement: () => outlet.region.elements(),
    host: outlet.host,
  });
  return {
    targetKind: 'structure',
    write(value) {
      if (shown && same(shown.value, value)) return;
      animateChildrenOf(shown ? outlet.region.end.parentNode : null, () => {
        const focused = shown && focusedIn(outlet.region.end);
        // Saving its edits runs the app's code, which may end this binding.
        removeCopies(shown ? [shown.branch] : [], () => binding.disposed || outlet.region.clear(), fallback);
        opener = focused && new WeakRef(focused);
        if (binding.disposed) return;
        shown = { value, branch: new Branch(binding.scope, binding) };
        fill(shown.branch, value);
        outlet.changed?.();
      });
    },
    dispose: () => shown?.branch.end(),
  };
}

/** The target of a condition: its template while it holds, else the first of the others that does. */
export function conditionTarget(
  binding: ElementBinding,
  template: Template,
  others: readonly Template[],
  outlet: Outlet,
): StructureTarget<boolean> {
  const target = switchTarget<boolean>(binding, outlet, (branch, holds) =>
    holds ? stampIn(branch, template, outlet) : showFirst(others, branch, outlet),
  );
  return { ...target, type: 'boolean', reset: () => target.write(false) };
}

function stampIn(branch: Branch, template: Template, { region }: Outlet): void {
  region.content = [branch];
  if (region.end.parentNode) branch.stamp(template, region.end);
}

/** Shows the first template whose condition holds, live. A later condition is read only while it matters. */
export function showFirst(
  [template, ...others]: readonly Template[],
  scope: PageScope,
  outlet: Outlet,
): void {
  if (!template) return;
  if (!template.condition) {
    stampIn(new Branch(scope, undefined), template, outlet);
    return;
  }
  const binding = new ElementBinding(template.condition[0], scope, template.condition[1]);
  binding.attach(conditionTarget(binding, template, others, outlet));
}
