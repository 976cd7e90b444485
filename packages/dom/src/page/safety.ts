import { BindingError } from '@bindloom/binding-core';
import { isCustom } from './nodes.js';

interface TrustedTypes {
  isHTML(value: unknown): boolean;
  isScriptURL(value: unknown): boolean;
  createPolicy(
    name: string,
    rules: { createHTML(text: string): string },
  ): { createHTML(text: string): unknown };
}

function trustedTypes(): TrustedTypes | undefined {
  return (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes;
}

/** Markup that the app vouches for. See `trustedHtml`. */
export class TrustedMarkup {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  toString(): string {
    return this.#text;
  }
}

/** Vouches for markup, so that `bind:html` shows it. It does not sanitize: do that first. */
export function trustedHtml(text: string): TrustedMarkup {
  return new TrustedMarkup(String(text));
}

let policy: ReturnType<TrustedTypes['createPolicy']> | undefined;

function refuse(message: string): never {
  throw new BindingError('unsafe', message);
}

/** What may be assigned to an HTML sink for a value; a throw if it is not trusted. */
export function toHtml(value: unknown): string {
  const types = trustedTypes();
  if (types?.isHTML(value)) return value as string;
  if (!(value instanceof TrustedMarkup)) {
    refuse('Plain text is not shown as HTML. Use `bind:text`, or sanitize it and wrap it in trustedHtml().');
  }
  policy ??= types?.createPolicy('bindloom', { createHTML: (text) => text });
  return (policy?.createHTML(String(value)) ?? String(value)) as string;
}

/** A value as text. A `TrustedScriptURL` stays one, as `<object>` and `<embed>` take no other under a policy. */
export function toText(value: unknown): unknown {
  return typeof value === 'object' && trustedTypes()?.isScriptURL(value) ? value : String(value);
}

/** An attribute as the page wrote it, in the form that Trusted Types lets back in. */
export function restorable(name: string, original: string | null): string | null {
  return original !== null && isHtmlName(name) ? toHtml(trustedHtml(original)) : original;
}

export function refuseScript(element: Element): void {
  if (element.localName === 'script') refuse("A script's content and source cannot be bound.");
}

/** Whether a property or attribute, by lower-case name, holds a URL. */
export function isUrlName(name: string): boolean {
  return /^((xlink:)?href|src|(form)?action|data|poster)$/.test(name);
}

/** Whether it takes markup, and so must get the value itself and not its text. */
export function isHtmlName(name: string): boolean {
  return /^(innerhtml|outerhtml|srcdoc)$/.test(name);
}

/**
 * The value to write to a property or attribute (by lower-case name); a throw if it could run as code.
 * The caller has made it text wherever the browser would, so what is checked is what is written.
 */
export function safeValue(element: Element, name: string, value: unknown, isAttribute: boolean): unknown {
  if (value == null) return value;
  if (isUrlName(name) || /^(text(content)?|inner(text|html))$/.test(name)) refuseScript(element);
  if (name === 'href' && element.localName === 'base')
    refuse('<base> decides where scripts come from, and cannot be bound.');
  // On a `javascript:` link, these are part of the script.
  if (/^(search|hash|pathname)$/.test(name) && (element as HTMLAnchorElement).protocol === 'javascript:')
    refuse('Text is not run as code.');
  if (name === 'outerhtml')
    refuse('outerHTML would replace the bound element. Use `bind:html` on its parent.');
  if (isHtmlName(name)) return toHtml(value);
  const isHandler =
    name.startsWith('on') && (isAttribute || !isCustom(element) || name in HTMLElement.prototype);
  if (isHandler && typeof value !== 'function')
    refuse(`Text is not run as code. Use \`bind:on.${name.slice(2)}\`.`);

  // SVG animations can set a link's address, and `protocol` can turn an address into a script.
  const animates = /^(set|animate)$/.test(element.localName);
  if (animates && name === 'attributename' && /^\s*on/i.test(String(value)))
    refuse('Text is not run as code.');
  if (
    (isUrlName(name) || animates || name === 'protocol') &&
    (typeof value === 'string' || value instanceof URL)
  ) {
    // Browsers skip some white space and control characters in a scheme; all are skipped here.
    const text = String(value).replace(/[^!-~\u00a0-\uffff]/g, '') + (name === 'protocol' ? ':' : '');
    if ((animates ? /(^|;)javascript:/i : /^javascript:/i).test(text))
      refuse('A `javascript:` URL is refused.');
  }
  return value;
}
