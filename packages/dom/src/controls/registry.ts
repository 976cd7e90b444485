import { BindingError } from '@bindloom/binding-core';
import { describeValue, isPromise } from '@bindloom/binding-core/internal';
import type { ControlDefinition, PageEnvironment } from '../kernel/environment.js';
import { type Template, templateOf } from '../lists/template.js';
import { camelCase, classOf, isElement, kebabCase } from '../page/nodes.js';
import { originalOf } from '../page/template-aliases.js';

/** What a `<slot>` becomes: a template for its default content, with its name in this attribute. */
export const slotMark = 'bindloom-slot';

/** Calls back with each element that matches, also inside templates, innermost first. */
function forEachDeep(root: ParentNode, selector: string, visit: (element: Element) => void): void {
  for (const element of [...classOf(root).querySelectorAll.call(root, `template,${selector}`)].reverse()) {
    const { content } = element as HTMLTemplateElement;
    if (content && element.localName === 'template') forEachDeep(content, selector, visit);
    if (element.matches(selector)) visit(element);
  }
}

/** A control's template, analysed, and the names of its slots. */
interface ParsedTemplate {
  readonly of: Element;
  readonly template: Template;
  readonly slots: readonly string[];
}

/** One control of a mount. */
export class Control {
  #element: HTMLTemplateElement | undefined;
  #parsed: ParsedTemplate | undefined;
  /** Set while its template is still to come. */
  loading: PromiseLike<unknown> | undefined;

  constructor(
    readonly name: string,
    readonly environment: PageEnvironment,
    readonly definition: ControlDefinition,
  ) {
    const { template } = definition;
    if (!isPromise(template)) this.#element = template as HTMLTemplateElement | undefined;
    else {
      this.loading = Promise.resolve(template).then((element) => {
        this.#element = element as HTMLTemplateElement;
        this.loading = undefined;
      });
      this.loading.then(undefined, () => {});
    }
  }

  /** Takes a template from the markup, unless the options gave one. */
  define(element: HTMLTemplateElement, replaces: boolean): void {
    if (this.definition.template || element === this.#element || (this.#element && !replaces)) return;
    this.#element = element;
  }

  get element(): HTMLTemplateElement | undefined {
    return this.#element && (originalOf(this.#element) as HTMLTemplateElement);
  }

  /** In camelCase. Undefined while they are not known: those of a model, or of a template that is to come. */
  get inputs(): readonly string[] | undefined {
    const { inputs, model } = this.definition;
    const written = this.#element?.getAttribute?.(`${this.environment.prefix}inputs`)?.match(/[^\s,]+/g);
    return (inputs ?? written ?? (model || this.loading ? undefined : []))?.map(camelCase);
  }

  /** Made once for all instances. Throws if it has no template. */
  get parsed(): ParsedTemplate {
    const given = this.element;
    if (this.#parsed && this.#parsed.of === given) return this.#parsed;
    if (!isElement(given) || !given.content)
      throw new BindingError(
        'unknown-resource',
        `The template of \`${this.name}\` is ${describeValue(given)}, not a <template>.`,
      );
    const element = given.cloneNode(true) as HTMLTemplateElement;
    const slots: string[] = [];
    findControls(element.content, this.environment, false);
    // The controls that it defines have slots of their own, and keep their copy.
    const copy = element.cloneNode(true) as HTMLTemplateElement;
    forEachDeep(copy.content, definitionsOf(this.environment), (inner) => inner.remove());
    forEachDeep(copy.content, 'slot', (slot) => {
      const holder = createHolder(slot.ownerDocument, slotMark, slot.getAttribute('name') ?? '', [
        ...slot.childNodes,
      ]);
      if (slot.hasAttribute('slot')) holder.setAttribute('slot', slot.getAttribute('slot') as string);
      slots.push(slot.getAttribute('name') ?? '');
      slot.replaceWith(holder);
    });
    for (const root of copy.content.children) this.#checkMotion(root);
    this.#parsed = { of: given, template: templateOf(copy, this.environment), slots };
    return this.#parsed;
  }

  /** What comes and goes is the host, so the roots of its template would never be animated. */
  #checkMotion(root: Element): void {
    const { prefix } = this.environment;
    const attribute = root.getAttributeNames().find((name) => name.startsWith(`${prefix}animate.`));
    if (!attribute || root.hasAttribute(`${prefix}visibility`)) return;
    const message = `Put this on the \`${this.name}\` element itself, which is what comes and goes.`;
    this.environment.report({ code: 'unknown-target', message }, root, { attribute });
  }
}

/** A template that holds some nodes, under a name. */
export function createHolder(
  document: Document,
  mark: string,
  name: string,
  nodes: readonly Node[],
): HTMLTemplateElement {
  const holder = document.createElement('template');
  holder.setAttribute(mark, name);
  holder.content.append(...nodes);
  return holder;
}

const registries = /* @__PURE__ */ new WeakMap<PageEnvironment, Map<string, Control>>();

/** A mount's controls, by tag. */
export function controlsOfMount(environment: PageEnvironment): Map<string, Control> {
  let controls = registries.get(environment);
  if (!controls) {
    const given = Object.entries(environment.options.controls ?? {});
    controls = new Map(
      given.map(([name, definition]) => [tagOf(name), new Control(tagOf(name), environment, definition)]),
    );
    registries.set(environment, controls);
  }
  return controls;
}

export function tagOf(name: string): string {
  return kebabCase(name.trim()).replace(/^-/, '');
}

function definitionsOf({ prefix }: PageEnvironment): string {
  return `template[${prefix.replace(/[^\w-]/g, '\\$&')}control]`;
}

/** Notes the controls that some markup defines, so that a host may come before its definition. */
export function findControls(root: ParentNode, environment: PageEnvironment, replaces: boolean): void {
  const controls = controlsOfMount(environment);
  const attribute = `${environment.prefix}control`;
  const note = (element: Element): void => {
    const tag = tagOf(element.getAttribute(attribute) ?? '');
    if (!tag) return;
    if (!controls.has(tag)) controls.set(tag, new Control(tag, environment, {}));
    controls.get(tag)?.define(element as HTMLTemplateElement, replaces);
  };
  if (isElement(root) && root.localName === 'template') note(root);
  forEachDeep(root, 'template', note);
}
