import type { Target } from '@bindloom/binding-core';
import { isObject } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../element-binding.js';
import type { PageEnvironment } from '../environment.js';
import { touch } from '../page/element-state.js';
import type { TargetDefinition } from '../target.js';
import { lists, RowList } from '../templates/rows.js';
import { AttributeTarget } from './attr.js';

function listTarget(binding: ElementBinding, single: boolean): Target<readonly unknown[]> {
  const list = new RowList(binding, single);
  const host = binding.anchor;
  let stopSelecting: (() => void) | undefined;
  const write = (items: readonly unknown[]): void => {
    list.show(items);
    const select =
      /^(select|optgroup)$/.test(host.localName) || host.parentElement?.localName === 'select'
        ? host.closest('select')
        : null;
    if (!select) return;
    touch(select, true);
    // A select always has a selection, so it moves a view's current item even if nothing is bound to that.
    if (select === host && isObject(list.collection) && 'current' in list.collection) {
      stopSelecting ??= (binding.scope.environment as PageEnvironment)
        .definition('selectedItem')
        ?.watch?.(host, () => {});
    }
  };
  return {
    structural: true,
    prepare: (collection) => list.read(collection),
    write,
    reset: () => write(list.read(null)),
    dispose() {
      stopSelecting?.();
      list.dispose();
    },
  };
}

/** `bind:items`: one copy of the host's template for each item. */
export const items: TargetDefinition = {
  usesTemplates: true,
  create: (_element, site) => listTarget(site as ElementBinding, false),
  read: (element) => lists.get(element)?.items ?? Reflect.get(element, 'items'),
};

/** `bind:content`: one copy of the host's template for the value; none for null. */
export const content: TargetDefinition = {
  usesTemplates: true,
  create: (element, site) =>
    element.localName === 'meta'
      ? new AttributeTarget(element, 'content')
      : listTarget(site as ElementBinding, true),
};
