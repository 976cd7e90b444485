import { BindingError, UnsetValue } from '@bindloom/binding-core';
import { bounded, describeValue, isCollection, type Scope, unwrap } from '@bindloom/binding-core/internal';
import { ElementBinding, type TargetDeclaration } from '../kernel/element-binding.js';
import { type PageEnvironment } from '../kernel/environment.js';
import { choiceTarget } from '../forms/choice-value.js';
import { declareTarget } from '../kernel/declare-target.js';
import { isElement } from '../page/nodes.js';
import { copyMark, Region } from './region.js';
import { type TargetDefinition } from '../kernel/target.js';
import { text } from '../display/text.js';
import { type Outlet, showFirst, switchTarget } from './branch.js';
import type { Row } from './row.js';
import { isBranch, type Template, templateOf, templatesIn } from './template.js';

/** The `key` and `template` that go with each items binding, read once however many rows repeat it. */
const companions = /* @__PURE__ */ new WeakMap<
  TargetDeclaration,
  Record<string, TargetDeclaration | undefined>
>();

export function companionOf(
  { declaration, anchor, scope }: ElementBinding,
  name: 'key' | 'template',
): TargetDeclaration | undefined {
  const environment = scope.environment as PageEnvironment;
  const written = anchor.getAttribute(environment.prefix + name);
  if (written === null) return undefined;
  const known = companions.get(declaration) ?? {};
  companions.set(declaration, known);
  known[name] ??= declareTarget(anchor, name, written, environment, 'template');
  return known[name];
}

const plainTemplates = /* @__PURE__ */ new WeakMap<TargetDeclaration, Template>();

/** Each item as text, in the element that suits the host. */
function plainTemplate({ anchor: host, declaration, scope }: ElementBinding): Template {
  const known = plainTemplates.get(declaration);
  if (known) return known;
  const environment = scope.environment as PageEnvironment;
  const tag = /^(select|datalist|optgroup)$/.test(host.localName)
    ? 'option'
    : /^(ul|ol|menu)$/.test(host.localName)
      ? 'li'
      : 'div';
  const prototype = host.ownerDocument.createElement(tag);
  if (environment.options.observe) prototype.setAttribute(copyMark, '');
  const parts: [string, TargetDefinition][] = [['text', text]];
  if (tag === 'option') parts.push(['value', { create: choiceTarget }]);
  const declarations = parts.map(([name, definition]) => ({
    ...declareTarget(prototype, name, '', environment, 'template'),
    definition,
  }));
  const template = {
    prototype,
    hasOneRoot: true,
    size: 1,
    plans: [{ gap: 0, index: 0, declarations, children: [], names: [] }],
    names: [],
    inner: [],
    wrappers: [],
  };
  plainTemplates.set(declaration, template);
  return template;
}

function notATemplate(value: unknown): BindingError {
  return new BindingError('conversion-failed', `${describeValue(value)} is not a <template>.`);
}

/** `bind:template` in one row. It reads the item; a first name that the item lacks, the host's context. */
class TemplateChoice extends ElementBinding {
  override contextAt(level: number): unknown {
    const context = super.contextAt(level);
    const { path } = this.declaration.plan;
    const name =
      level === 0 && typeof path === 'object' && path.origin === 0 ? path.steps[0]?.key : undefined;
    if (typeof name !== 'string' || name in Object(unwrap(context))) return context;
    const outer = super.contextAt(1);
    return name in Object(unwrap(outer)) ? outer : context;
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
    const found = unwrap(
      isResource
        ? environment.resource(value, this)
        : environment.locate({ to: 'name', name: value.replace(/^#/, '') }, this),
    );
    if (typeof found === 'string') throw notATemplate(found);
    return this.templatesFor(found);
  }
}

/** What the rows of one host show. */
export class RowContent {
  /** For when there are no items. */
  readonly empty: Template | undefined;
  /** The template that the rows stand before. */
  readonly place: Element | undefined;
  readonly #environment: PageEnvironment;
  readonly #own: readonly Template[];
  readonly #choice: TargetDeclaration | undefined;

  constructor(binding: ElementBinding) {
    const host = binding.anchor;
    this.#environment = binding.scope.environment as PageEnvironment;
    this.#choice = companionOf(binding, 'template');
    const elements = templatesIn(host).filter((element) => !isBranch(element, this.#environment.prefix));
    this.place = elements.find((element) => !this.#isEmpty(element)) ?? elements[0];
    const empty = elements.find((element) => this.#isEmpty(element));
    this.empty = empty && templateOf(empty, this.#environment);
    const own = this.#analyse(elements);
    this.#own = own.length || this.#choice ? own : [plainTemplate(binding)];
  }

  #isEmpty(element: Element): boolean {
    return element.hasAttribute(`${this.#environment.prefix}empty`);
  }

  /** The templates for items, with the default last. */
  #analyse(elements: readonly Element[]): Template[] {
    const { prefix } = this.#environment;
    return elements
      .filter((element) => !this.#isEmpty(element) && !isBranch(element, prefix))
      .map((element) => templateOf(element, this.#environment))
      .sort((a, b) => Number(!a.condition) - Number(!b.condition));
  }

  /** Puts a new row on the page. */
  fill(row: Row, before: ChildNode): void {
    const only = this.#own[0];
    // With nothing to choose, the row is the copy itself.
    if (only && !only.condition && !this.#choice) {
      row.stamp(only, before);
      return;
    }
    const region = new Region(before.parentNode as Node, before);
    row.parts = [region];
    row.firstNode = region.start;
    row.lastNode = region.end;
    const outlet: Outlet = { region, changed: () => row.list.reshaped() };
    if (this.#choice) this.#choose(this.#choice, row, outlet);
    else showFirst(this.#own, row, outlet);
  }

  #choose(declaration: TargetDeclaration, row: Row, outlet: Outlet): void {
    const binding = new TemplateChoice(declaration, row, row.host);
    const target = switchTarget<readonly Template[]>(
      binding,
      outlet,
      (branch: Scope, templates) => showFirst(templates, branch, outlet),
      (a, b) => a.length === b.length && a.every((template, index) => template === b[index]),
    );
    binding.attach({
      ...target,
      prepare: (value) => (value == null ? this.#own : this.#analyse(binding.templatesFor(value))),
      reset: () => target.write(this.#own),
    });
  }
}
