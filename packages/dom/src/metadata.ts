// What the checker must know of the targets and cannot read from their definitions. No page loads this file.
// packages/check/test/agreement.test.ts holds it against what the targets do.
import { readFilter } from './events/on.js';
import type { TargetDefinition } from './kernel/target.js';
import * as targets from './targets.js';
import { virtualItems } from './virtual/virtual-items.js';

/** Every target that Bindloom ships, the opt-in ones included. */
export const shippedTargets = { ...targets, virtualItems };

export interface TargetFacts {
  /** The kind of value that it insists on. */
  readonly takes?: 'collection' | 'handler';
  /** The only element that it works on. */
  readonly element?: string;
  /** Throws a `BindingError` if what follows the target's name means nothing. */
  checkArgument?(argument: string): void;
}

const facts = new Map<TargetDefinition, TargetFacts>([
  [targets.items, { takes: 'collection' }],
  [virtualItems, { takes: 'collection' }],
  [targets.command, { takes: 'handler' }],
  [
    targets.on,
    {
      takes: 'handler',
      checkArgument: (argument) => void (argument && readFilter(argument)),
    },
  ],
  [targets.if, { element: 'template' }],
  [targets.group, { element: 'input' }],
]);

export function factsOf(definition: TargetDefinition | undefined): TargetFacts {
  return (definition && facts.get(definition)) ?? {};
}
