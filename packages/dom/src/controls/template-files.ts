import { BindingError } from '@bindloom/binding-core';
import { type TrustedMarkup, toHtml, trustedHtml } from '../display/safety.js';

/**
 * Makes a `<template>` from markup that the app vouches for, also under Trusted Types. Markup that is one
 * `<template>`, and neither a condition nor a list, stands for that one.
 */
export function createTemplate(markup: TrustedMarkup): HTMLTemplateElement {
  // A view model that holds its view is also made by tests in Node, where nothing shows it.
  if (typeof document === 'undefined') return Object.freeze({}) as HTMLTemplateElement;
  const template = document.createElement('template');
  template.innerHTML = toHtml(template, markup);
  const [only, other] = [...template.content.childNodes].filter(
    (node) => node.nodeType === 1 || (node.nodeType === 3 && node.textContent?.trim()),
  );
  const inner = only as HTMLTemplateElement | undefined;
  const isWrapper =
    !other &&
    inner?.localName === 'template' &&
    !inner.getAttributeNames().some((name) => /\W(if|else|items|content)$/.test(name));
  return isWrapper ? inner : template;
}

/** Decodes as a browser decodes a page: by the byte-order mark, else by the header. */
async function textOf(response: Response): Promise<string> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  const marked = { 255: 'utf-16le', 254: 'utf-16be', 239: 'utf-8' }[bytes[0] as 255];
  const stated = /charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
  return new TextDecoder(marked ?? stated).decode(bytes);
}

async function fetchTemplate(url: URL): Promise<HTMLTemplateElement> {
  if (url.origin !== location.origin || !/^https?:$/.test(url.protocol))
    throw new BindingError(
      'unsafe',
      `A template is code, and must come from the page's own server. ${url} does not.`,
    );
  const missing = (reason: unknown): never => {
    throw new BindingError(
      'unknown-resource',
      `The template ${url.pathname} could not be loaded: ${reason}. Check its address.`,
    );
  };
  // The mode refuses a redirect to another origin too.
  const response = await fetch(url, { mode: 'same-origin' }).catch(missing);
  const text = response.ok ? await textOf(response) : missing(`status ${response.status}`);
  // Many servers answer any address that they lack with the app's own page.
  if (/^\s*<(!doctype|html)\b/i.test(text)) missing('the answer is a whole page');
  return createTemplate(trustedHtml(text));
}

const loaded = /* @__PURE__ */ new Map<string, Promise<HTMLTemplateElement>>();

/** Gives a promise of a `<template>` from an HTML file of the page's own origin. Each address is fetched once. */
export function loadTemplate(address: string | URL): Promise<HTMLTemplateElement> {
  if (typeof document === 'undefined') return Promise.resolve(createTemplate(trustedHtml('')));
  const url = new URL(address, document.baseURI);
  const template = loaded.get(url.href) ?? fetchTemplate(url);
  loaded.set(url.href, template);
  // Whatever shows it reports the failure. The next call may try again.
  template.catch(() => loaded.delete(url.href));
  return template;
}
