// Rows whose template is chosen by `bind:when` or `bind:template`.

import { BindingError, UnsetValue } from '@bindloom/binding-core';
import {
  bounded,
  describeValue,
  isCollection,
  resolveValue,
  sameItems,
  unwrap,
} from '@bindloom/binding-core/internal';
import { setTemplateAbsence } from '../editing/absent-template.js';
import type { TargetDeclaration } from '../kernel/declaration.js';
import { ElementBinding } from '../kernel/element-binding.js';
import type { PageScope } from '../kernel/environment.js';
import { isElement } from '../page/nodes.js';
import { Region } from './region.js';
import type { Row } from './row.js';
import { type Outlet, showFirst, switchTarget } from './switching.js';
import { type Template, templatesIn } from './template.js';

function notATemplate(value: unknown): BindingError {
  return new BindingError('conversion-failed', `${describeValue(value)} is not a <template>.`);
}

/** `bind:template` in one row. It reads the item; a first name that the item lacks, the host's context. */
export class TemplateChoice extends ElementBinding {
  override contextAt(level: number): unknown {
    const context = super.contextAt(level);
    const { path } = this.declaration.plan;
    const name =
      level === 0 && typeof path === 'object' && path.origin === 0 ? path.steps[0]?.key : undefined;
    if (typeof name !== 'string' || name in Object(unwrap(context))) return context;
    const outer = super.contextAt(1);
    return name in Object(unwrap(outer)) ? outer : context;
  }

  protected override apply(value: unknown): void {
    super.apply(value);
    if (this.awaited) setTemplateAbsence(this, this.awaited.blockedBy);
  }

  protected override release(removed: boolean): void {
    setTemplateAbsence(this, undefined);
    super.release(removed);
  }

  /** The template elements that a value names: one, several, or the name of an element or a resource. */
  templatesFor(value: unknown): Element[] {
    if (value == null || value === UnsetValue) return [];
    const inside = isElement(value as Node) ? templatesIn(value as Element) : undefined;
    if (inside?.length) return inside;
    if (!inside && isCollection(value)) return [...bounded(value)].flatMap((each) => this.templatesFor(each));
    if (typeof value !== 'string') throw notATemplate(value);
    const { environment } = this.scope;
    const isResource = value in Object(environment.options.resources);
    const found = resolveValue(
      isResource
        ? environment.resource(value, this)
        : environment.locate({ to: 'name', name: value.replace(/^#/, '') }, this),
      this,
    );
    if (typeof found === 'string') throw notATemplate(found);
    return this.templatesFor(found);
  }
}

/** Puts a new row on the page, in a region of its own, since its template may be replaced. */
export function fillByChoice(
  row: Row,
  before: ChildNode,
  own: readonly Template[],
  declaration: TargetDeclaration | undefined,
  analyse: (elements: readonly Element[]) => Template[],
): void {
  const region = new Region(before.parentNode as Node, before);
  row.parts = [region];
  row.firstNode = region.start;
  row.lastNode = region.end;
  const outlet: Outlet = { region, host: row.host, changed: () => row.list.rowsChanged() };
  if (!declaration) {
    showFirst(own, row, outlet);
    return;
  }
  const binding = new TemplateChoice(declaration, row, row.host);
  const target = switchTarget<readonly Template[]>(
    binding,
    outlet,
    (branch: PageScope, templates) => showFirst(templates, branch, outlet),
    sameItems,
  );
  binding.attach({
    ...target,
    prepare: (value) => (value == null ? own : analyse(binding.templatesFor(value))),
    reset: () => target.write(own),
  });
}
