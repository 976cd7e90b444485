import type { Target } from '@bindloom/binding-core';
import { refuseScript } from '../page/safety.js';
import type { TargetDefinition } from '../target.js';

/** A target that replaces an element's content, and can put back what the page had. */
export abstract class ContentTarget {
  readonly #original: Node[] | undefined;

  constructor(protected readonly element: Element) {
    refuseScript(element);
    if (element.hasChildNodes()) this.#original = [...element.childNodes];
  }

  reset(): void {
    this.element.replaceChildren(...(this.#original ?? []));
  }
}

class TextTarget extends ContentTarget implements Target {
  /** The element holds nothing but a text node of this target's making. */
  #owned = false;

  get type(): 'string' {
    return 'string';
  }

  write(value: unknown): void {
    const { element } = this;
    const text = (value ?? '') as string;
    // Changing the node's data is cheaper than making a new one, and keeps a selection in it.
    const node = this.#owned && text ? element.firstChild : null;
    if (node?.nodeType === 3 && !node.nextSibling) (node as Text).data = text;
    else element.textContent = text;
    this.#owned = true;
  }

  override reset(): void {
    this.#owned = false;
    super.reset();
  }
}

/** `bind:text`: the text content. Null is empty. */
export const text: TargetDefinition = {
  ownsContent: true,
  create: (element) => new TextTarget(element),
  read: (element) => element.textContent,
};
