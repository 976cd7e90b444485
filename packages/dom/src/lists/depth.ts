import { limits } from '@bindloom/binding-core/internal';
import type { TargetDeclaration } from '../kernel/declaration.js';
import type { ElementBinding } from '../kernel/element-binding.js';

/** How many lists are in the middle of an update, one inside another. */
let nesting = 0;
/** The lists that recursed past the limit in this update. They stop everywhere, or a tree would still explode. */
let runaways: Set<TargetDeclaration> | undefined;

/** Runs a list's update with its items, or with none if its template has recursed too far. */
export function withinDepth(
  binding: ElementBinding,
  items: readonly unknown[],
  update: (allowed: readonly unknown[]) => void,
): void {
  const { declaration, scope } = binding;
  const tooDeep = items.length > 0 && (scope.level >= limits.templateDepth || runaways?.has(declaration));
  if (tooDeep) {
    runaways ??= new Set();
    runaways.add(declaration);
    binding.fault({
      code: 'limit',
      message: `Templates may nest ${limits.templateDepth} deep at most. Does the data, or a control, contain itself?`,
    });
  }
  nesting++;
  try {
    update(tooDeep ? [] : items);
  } finally {
    if (!--nesting) runaways = undefined;
  }
}
