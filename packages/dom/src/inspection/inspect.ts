import type { Inspection, LiveBinding } from '@bindloom/binding-core';
import { inspectBinding } from '@bindloom/binding-core/internal';
import { targetKey } from '../kernel/declare-target.js';
import { bindingsOf, findBinding } from '../kernel/element-binding.js';

/** The live binding of an element's target, however it was declared. */
export function getBinding(element: Element | null, target: string): LiveBinding | undefined {
  return (element ? findBinding(element, targetKey(target)) : undefined) as LiveBinding | undefined;
}

/** Plain data on each binding of an element: each path step, each stage's value, and why it has none. */
export function inspect(element: Element | null): Inspection[] {
  return (element ? bindingsOf(element) : []).map((binding) =>
    inspectBinding(binding, binding.declaration.name),
  );
}
