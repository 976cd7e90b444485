import type { Target } from '@bindloom/binding-core';
import { toHtml } from '../page/safety.js';
import type { TargetDefinition } from '../target.js';
import { ContentTarget } from './text.js';

class HtmlTarget extends ContentTarget implements Target {
  #shown: string | undefined;

  prepare(value: unknown): unknown {
    return value == null ? null : toHtml(value);
  }

  write(markup: unknown): void {
    if (markup === null) this.element.replaceChildren();
    else if (String(markup) !== this.#shown) this.element.innerHTML = markup as string;
    this.#shown = markup?.toString();
  }

  override reset(): void {
    this.#shown = undefined;
    super.reset();
  }
}

/** `bind:html`: markup from `trustedHtml` or a Trusted Types policy. It is never scanned for bindings. */
export const html: TargetDefinition = {
  ownsContent: true,
  create: (element) => new HtmlTarget(element),
};
