import { BindingError, type Target } from '@bindloom/binding-core';
import type { ElementBinding } from '../element-binding.js';
import type { PageEnvironment } from '../environment.js';
import { languageChanged } from '../page/language.js';
import { builtIn, isSvg, setAttribute } from '../page/nodes.js';
import { svgAttributeName } from '../page/properties.js';
import { isHtmlName, isUrlName, restorable, safeValue, toText } from '../page/safety.js';
import type { TargetDefinition } from '../target.js';
import { ObjectUrl } from './object-url.js';

/** The words for true and false, on attributes for which mere presence does not mean true. */
function booleanWords(name: string): readonly [string, string] | undefined {
  if (name === 'translate') return ['yes', 'no'];
  if (/^auto(complete|correct|capitalize)$/.test(name)) return ['on', 'off'];
  return /^(aria-.*|draggable|spellcheck|contenteditable|writingsuggestions|focusable|preservealpha)$/.test(
    name,
  )
    ? ['true', 'false']
    : undefined;
}

export class AttributeTarget implements Target {
  readonly #element: Element;
  readonly #name: string;
  readonly #lowerName: string;
  readonly #original: string | null;
  readonly #url: ObjectUrl | undefined;

  constructor(element: Element, name: string) {
    this.#element = element;
    this.#name = isSvg(element) ? svgAttributeName(element, name) : name;
    this.#lowerName = this.#name.toLowerCase();
    this.#original = element.getAttribute(this.#name);
    if (isUrlName(this.#lowerName)) this.#url = new ObjectUrl();
  }

  prepare(value: unknown): unknown {
    const name = this.#lowerName;
    const words = typeof value === 'boolean' && booleanWords(name);
    let result = value;
    if (typeof value === 'boolean') result = words ? words[value ? 0 : 1] : value ? '' : null;
    else if (value != null && !isHtmlName(name) && !(this.#url && value instanceof Blob))
      result = toText(value);
    return safeValue(this.#element, name, result, true) ?? null;
  }

  write(value: unknown): void {
    const element = this.#element as HTMLElement;
    const name = this.#name;
    const text = (this.#url ? this.#url.for(value) : value) as string | null;
    // A content security policy blocks the style attribute, but not the style object.
    if (name === 'style' && text !== null) builtIn(element, 'style').cssText = text;
    else if (name === 'xlink:href' && text !== null)
      element.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
    else setAttribute(element, name, text);
    if (name === 'lang') languageChanged();
  }

  reset(): void {
    this.write(restorable(this.#lowerName, this.#original));
  }

  dispose(): void {
    this.#url?.for(null);
  }
}

/** `bind:attr.NAME`: an attribute. Null removes it. */
export const attr: TargetDefinition = {
  argument: 'required',
  create(element, site) {
    const { prefix } = (site as ElementBinding).scope.environment as PageEnvironment;
    // The next mount, or an observing one, would read the data as a binding.
    if (site.argument.toLowerCase().startsWith(prefix))
      throw new BindingError('unsafe', 'Text is not read as a binding. Use `Path={Binding …}`.');
    return new AttributeTarget(element, site.argument);
  },
};
