import { BindingError } from '@bindloom/binding-core';
import { toPublicTarget } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import { findScope } from '../kernel/scopes.js';
import type { TargetDefinition } from '../kernel/target.js';
import { elementChanged } from '../page/element-state.js';
import { all } from '../page/nodes.js';
import { Region, regionsBefore, removeStaleRegions } from './region.js';
import { Row } from './row.js';
import { conditionTarget } from './switching.js';
import { refuseMixed, selectAround, type Template, templateOf } from './template.js';

/** `<template bind:if>`: shows its content while the value is truthy, else that of a following `bind:else`. */
export const conditional: TargetDefinition = {
  create(element, binding: ElementBinding) {
    const environment = binding.scope.environment;
    const parent = element.parentNode;
    if (element.localName !== 'template' || !parent) {
      throw new BindingError(
        'unknown-target',
        '`if` belongs on a <template>. Wrap this in one, or use `visibility`.',
      );
    }
    refuseMixed(element, environment);
    const others: Template[] = [];
    for (
      let next = element.nextElementSibling;
      next?.localName === 'template' && next.hasAttribute(`${environment.prefix}else`);
      next = next.nextElementSibling
    ) {
      others.push(templateOf(next, environment));
    }
    if (!binding.declaration.inMarkup) removeStaleRegions(parent);
    const region = new Region(parent, element);
    regionsBefore.set(element, region);
    const select = selectAround(element);
    // Its content may be root elements of a row, which a selection marks.
    const row = findScope(binding.scope, (scope) => scope instanceof Row) as Row | undefined;
    const list = row?.firstNode.parentNode === parent ? row.list : undefined;
    const changed = (): void => {
      list?.rowsChanged();
      if (select) elementChanged(select, true);
    };
    const target = conditionTarget(binding, templateOf(element, environment), others, { region, changed });
    return toPublicTarget({ ...target, dispose: all(target.dispose, () => region.abandon()) });
  },
};
