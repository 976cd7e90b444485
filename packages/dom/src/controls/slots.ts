import type { ContentTarget } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import { findScope } from '../kernel/scopes.js';
import { Branch } from '../lists/branch.js';
import { Region, regionsBefore } from '../lists/region.js';
import { templateOf } from '../lists/template.js';
import { ControlInstance } from './instance.js';
import { createHolder, slotMark } from './registry.js';

/** Marks the template that holds a host's children for one slot. In the page it stays, for a saved copy to use. */
const contentMark = 'bindloom-content';

/** Takes a host's children out of it, into a template for each slot that they name. */
export function takeContents(host: Element, keepsHolders: boolean): Map<string, Element> {
  const holders = new Map<string, Element>();
  const bySlot = new Map<string, ChildNode[]>();
  for (const node of [...host.childNodes]) {
    const element = node.nodeType === 1 ? (node as Element) : undefined;
    const kept = element?.getAttribute(contentMark);
    const slot = element?.getAttribute('slot') ?? '';
    if (kept != null) holders.set(kept, element as Element);
    else if (!bySlot.get(slot)?.push(node)) bySlot.set(slot, [node]);
  }
  for (const [slot, nodes] of bySlot) {
    const holder = createHolder(host.ownerDocument, contentMark, slot, nodes);
    // White space and comments do not take the place of a slot's default.
    if (!holder.content.firstElementChild && !holder.content.textContent?.trim()) continue;
    holders.set(slot, holder);
    if (keepsHolders) host.append(holder);
  }
  return holders;
}

/** A slot shows the host's children in the host's context, or else its own content in the control's. */
export function slotTarget(binding: ElementBinding, ownContent: Element): ContentTarget {
  const { anchor, scope } = binding;
  const instance = findScope(scope, (around) => around instanceof ControlInstance) as
    | ControlInstance
    | undefined;
  const given = instance?.markup.contents.get(anchor.getAttribute(slotMark) ?? '');
  const region = new Region(anchor.parentNode as Node, anchor);
  const branch = new Branch(given && instance ? instance.binding.scope : scope, undefined);
  regionsBefore.set(anchor, region);
  region.content = [branch];
  branch.stamp(templateOf(given ?? ownContent, scope.environment), region.end);
  return {
    targetKind: 'content',
    dispose() {
      branch.end(true);
      region.abandon();
    },
  };
}
