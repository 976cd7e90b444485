import type { Target } from '@bindloom/binding-core';
import { linkError, toPublicTarget } from '@bindloom/binding-core/internal';
import { AttributeTarget } from '../display/attr.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { TargetDefinition } from '../kernel/target.js';
import { isView } from './item-source.js';
import { lists, RowList } from './rows.js';

function listTarget(binding: ElementBinding, single: boolean): Target {
  const list = new RowList(binding, single);
  const host = list.select ?? binding.anchor;
  let stopSelecting: (() => void) | undefined;
  const write = (items: readonly unknown[]): void => {
    list.show(items, 0, items.length, list.source.hasGrown(list.items, items));
    // With no binding to a selection, there is still one if rows ask about it, or if a select shows a view.
    if (stopSelecting || single || binding.disposed) return;
    if (list.asksSelection || (host.localName === 'select' && isView(list.source.collection))) {
      const environment = binding.scope.environment;
      if (environment.parts.unlinked?.targets.includes('selectedItem'))
        binding.fault(linkError('selectedItem'));
      stopSelecting = environment.definition('selectedItem')?.watch?.(host, () => {});
    }
  };
  return toPublicTarget({
    targetKind: 'structure',
    prepare: (collection) => list.read(collection),
    write,
    reset: () => write(list.read(null)),
    dispose() {
      stopSelecting?.();
      list.dispose();
    },
  });
}

/** `bind:items`: one copy of the host's template for each item. */
export const items: TargetDefinition = {
  usesTemplates: true,
  create: (_element, binding: ElementBinding) => listTarget(binding, false),
  read: (element) => lists.get(element)?.items ?? Reflect.get(element, 'items'),
};

/** `bind:content`: one copy of the host's template for the value; none for null. */
export const content: TargetDefinition = {
  usesTemplates: true,
  create: (element, binding: ElementBinding) =>
    element.localName === 'meta' ? new AttributeTarget(element, 'content') : listTarget(binding, true),
};
