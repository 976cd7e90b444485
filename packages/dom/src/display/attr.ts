import { BindingError } from '@bindloom/binding-core';
import type { ValueTarget } from '@bindloom/binding-core/internal';
import { languageChanged } from '../kernel/language.js';
import type { TargetDefinition } from '../kernel/target.js';
import { builtIn, isSvg, setAttribute } from '../page/nodes.js';
import { isBlob } from './kinds.js';
import { followingSource } from './media-sources.js';
import { ObjectUrl } from './object-url.js';
import { svgAttributeName } from './properties.js';
import { booleanText } from './reflection.js';
import { isHtmlName, isUrlName, restorable, safeValue, toText } from './safety.js';

export class AttributeTarget implements ValueTarget {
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

  get isAddress(): boolean {
    return !!this.#url;
  }

  prepare(value: unknown): unknown {
    const name = this.#lowerName;
    let result = value;
    if (typeof value === 'boolean') result = booleanText(this.#element, name, value);
    else if (value != null && !isHtmlName(name) && !(this.#url && isBlob(value))) result = toText(value);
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
    else followingSource(element, () => setAttribute(element, name, text));
    if (name === 'lang') languageChanged();
  }

  reset(): void {
    this.write(restorable(this.#element, this.#lowerName, this.#original));
  }

  dispose(): void {
    this.#url?.for(null);
  }
}

/** `bind:attr.NAME`: an attribute. Null removes it. */
export const attr: TargetDefinition = {
  argument: 'required',
  create(element, site) {
    // The next mount, or an observing one, would read the data as a binding.
    if (site.argument.toLowerCase().startsWith(site.prefix))
      throw new BindingError('unsafe', 'Text is not read as a binding. Use `Path={Binding …}`.');
    return new AttributeTarget(element, site.argument);
  },
};
