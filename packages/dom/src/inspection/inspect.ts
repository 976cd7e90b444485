import type { Inspection, LiveBinding } from '@bindloom/binding-core';
import { inspectBinding } from '@bindloom/binding-core/internal';
import { controlContexts } from '../editing/editor-chain.js';
import { targetKey } from '../kernel/declare-target.js';
import { bindingsOf, type ElementBinding, findBinding } from '../kernel/element-binding.js';

/** The live binding of an element's target, however it was declared. */
export function getBinding(element: Element | null, target: string): LiveBinding | undefined {
  return (element ? findBinding(element, targetKey(target))?.keepAwake() : undefined) as
    | LiveBinding
    | undefined;
}

/** Plain data on each binding of an element: each path step, each stage's value, and why it has none. */
export function inspect(element: Element | null): Inspection[] {
  return (element ? bindingsOf(element) : []).map(inspectThrough);
}

function inspectThrough(binding: ElementBinding): Inspection {
  const own = inspectBinding(binding, binding.declaration.name);
  const [start, first] = own.steps;
  const outer = first && controlContexts.get(start?.value as object)?.outer(first.name, false);
  if (!outer) return own;
  const through = inspectThrough(outer);
  return { ...own, through, errors: [...own.errors, ...(binding.editor ? through.errors : [])] };
}
