import { BindingError } from '@bindloom/binding-core';
import { builtIn, classOf, isCustom } from '../page/nodes.js';
import { isKind } from './kinds.js';

interface TrustedTypes {
  isHTML(value: unknown): boolean;
  isScriptURL(value: unknown): boolean;
  createPolicy(
    name: string,
    rules: { createHTML(text: string): string },
  ): { createHTML(text: string): unknown };
}

function trustedTypes(view: object = globalThis): TrustedTypes | undefined {
  return (view as { trustedTypes?: TrustedTypes }).trustedTypes;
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

/** Each window has its own rules on which policies may be made. */
const policies = /* @__PURE__ */ new WeakMap<TrustedTypes, ReturnType<TrustedTypes['createPolicy']>>();

function refuse(message: string): never {
  throw new BindingError('unsafe', message);
}

/** What may be assigned to an HTML sink for a value; a throw if it is not trusted. */
export function toHtml(element: Element, value: unknown): string {
  const types = trustedTypes(builtIn(element, 'ownerDocument').defaultView ?? globalThis);
  if (types?.isHTML(value)) return value as string;
  if (!(value instanceof TrustedMarkup)) {
    refuse('Plain text is not shown as HTML. Use `bind:text`, or sanitize it and wrap it in trustedHtml().');
  }
  if (!types) return String(value);
  const policy = policies.get(types) ?? types.createPolicy('bindloom', { createHTML: (text) => text });
  policies.set(types, policy);
  return policy.createHTML(String(value)) as string;
}

/** A value as text. A `TrustedScriptURL` stays one, as `<object>` and `<embed>` take no other under a policy. */
export function toText(value: unknown): unknown {
  return typeof value === 'object' && trustedTypes()?.isScriptURL(value) ? value : String(value);
}

/** An attribute as the page wrote it, in the form that Trusted Types lets back in. */
export function restorable(element: Element, name: string, original: string | null): string | null {
  return original !== null && isHtmlName(name) ? toHtml(element, trustedHtml(original)) : original;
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

/** Browsers skip some white space and field characters in a scheme; all are skipped here. */
function isScript(address: unknown, scheme = /^javascript:/i): boolean {
  return scheme.test(String(address).replace(/[^!-~\u00a0-\uffff]/g, ''));
}

/** Whether a property is a part of a link's address, and that is a script before the write or after it. */
export function editsScript(element: Element, name: string, value: unknown): boolean {
  if (name === 'protocol' && typeof value === 'string' && isScript(`${value}:`)) return true;
  return (
    /^(protocol|username|password|host(name)?|port|pathname|search|hash)$/.test(name) &&
    !isCustom(element) &&
    isScript(element.getAttribute('href'))
  );
}

/** Handlers that some browser runs from an attribute, whether or not this one has a property for them. */
const otherHandlers =
  /^on(focus|touch|animation|transition|pointer|gesture|composition|before|after|page|scroll|overscroll|select|drag|load|prompt|webkit|moz|dom[acfmns]|.*(change|error|picture)$|(begin|end|repeat|activate|zoom|start|finish|bounce|show|search|command|autofill|move|location|encrypted|waitingforkey)$)/;

function isHandler(element: Element, name: string, isAttribute: boolean): boolean {
  return (
    name.startsWith('on') &&
    // A <body> has the window's handlers as well as those of every element.
    (name in (isAttribute ? HTMLBodyElement : HTMLElement).prototype ||
      (isAttribute && otherHandlers.test(name)) ||
      (!isCustom(element) && name in classOf(element)))
  );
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
  if (!isAttribute && editsScript(element, name, value)) refuse('A `javascript:` URL is refused.');
  if (name === 'outerhtml')
    refuse('outerHTML would replace the bound element. Use `bind:html` on its parent.');
  if (isHtmlName(name)) return toHtml(element, value);
  if (isHandler(element, name, isAttribute) && typeof value !== 'function')
    refuse(`Text is not run as code. Use \`bind:on.${name.slice(2)}\`.`);

  // SVG animations can set a link's address.
  const animates = /^(set|animate)$/.test(element.localName);
  if (animates && name === 'attributename' && /^\s*on/i.test(String(value)))
    refuse('Text is not run as code.');
  if (
    (isUrlName(name) || animates) &&
    (typeof value === 'string' || isKind(value, 'URL')) &&
    isScript(value, animates ? /(^|;)javascript:/i : undefined)
  )
    refuse('A `javascript:` URL is refused.');
  return value;
}
