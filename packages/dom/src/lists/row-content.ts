import type { TargetDeclaration } from '../kernel/declaration.js';

import type { ElementBinding } from '../kernel/element-binding.js';
import type { PageEnvironment } from '../kernel/environment.js';
import { companionOf } from './companions.js';
import { plainTemplate } from './plain-template.js';
import type { Row } from './row.js';
import { isBranch, type Template, templateOf, templatesIn } from './template.js';
import { fillByChoice } from './template-choice.js';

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
    this.#environment = binding.scope.environment;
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
    if (only && !only.condition && !this.#choice) row.stamp(only, before);
    else fillByChoice(row, before, this.#own, this.#choice, (elements) => this.#analyse(elements));
  }
}
