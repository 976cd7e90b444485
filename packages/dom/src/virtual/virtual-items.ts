import { BindingError } from '@bindloom/binding-core';
import { toPublicTarget } from '@bindloom/binding-core/internal';
import type { TargetDefinition } from '../kernel/target.js';
import { createRows } from '../lists/rows.js';
import { VirtualList } from './virtual-list.js';

/** `bind:virtual-items`: as `bind:items`, with only the rows in view on the page. Give it to `mount` in `targets`. */
export const virtualItems: TargetDefinition = {
  usesTemplates: true,
  create(element, site) {
    if (element.closest('select,datalist') || element.namespaceURI !== 'http://www.w3.org/1999/xhtml') {
      throw new BindingError(
        'unknown-target',
        'A virtual list needs HTML rows that stand one below another. Use `bind:items` here.',
      );
    }
    const rows = createRows(site);
    const list = new VirtualList(rows);
    return toPublicTarget({
      targetKind: 'structure',
      prepare: (collection) => rows.read(collection),
      write: (items: readonly unknown[]) => list.setItems(items),
      reset: () => list.setItems(rows.read(null)),
      dispose: () => list.dispose(),
    });
  },
};
