import type { ElementPlan } from './analyse.js';
import { ContextScope } from './context.js';
import { ElementBinding } from './element-binding.js';
import type { PageScope } from './environment.js';

/** Binds an element and all below it, following its plan. The caller is in an untracked batch. */
export function instantiate(plan: ElementPlan, elements: readonly Element[], outer: PageScope): void {
  const element = elements[plan.index] as Element;
  let scope = outer;
  let descended = false;
  for (const declaration of plan.declarations) {
    const { order = 0 } = declaration.definition;
    if (order > 0 && !descended) {
      descended = true;
      for (const child of plan.children) instantiate(child, elements, scope);
    }
    // The app's code runs during binding, and may have removed all this.
    if (scope.disposed) return;
    new ElementBinding(declaration, scope, element).open();
    if (declaration.key === 'context') scope = ContextScope.on(element) ?? scope;
  }
  if (!descended) for (const child of plan.children) instantiate(child, elements, scope);
}

/** Calls back with each name in the plans, and the index of its element. */
export function forEachName(
  plans: readonly ElementPlan[],
  visit: (name: string, index: number) => void,
): void {
  for (const { names, index, children } of plans) {
    for (const name of names) visit(name, index);
    forEachName(children, visit);
  }
}
