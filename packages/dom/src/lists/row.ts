import { fire, type Place, type Trigger, track, trigger } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import { findScope } from '../kernel/scopes.js';
import { Copy } from './copy.js';

/** What a row needs of its list. */
export interface RowOwner {
  readonly binding: ElementBinding;
  /** It shows one value, and not a collection. */
  readonly single: boolean;
  tellsFacts: boolean;
  itemAt(index: number): unknown;
  placeOf(index: number): Place;
  isSelected(index: number): boolean;
  replaceItem(row: Row, item: unknown): void;
  /** Says that the root elements of a row changed. */
  reshaped(): void;
}

type Fact = 'index' | 'selected' | 'PreviousData';

/** One item of a list, on the page. */
export class Row extends Copy {
  /** The facts that its bindings have asked for, each with the value that they were told. */
  #facts: Map<Fact, { readonly changed: Trigger; told: unknown }> | undefined;

  constructor(
    readonly list: RowOwner,
    item: unknown,
    /** Its item's place in the list; -1 once it has left. */
    public index: number,
  ) {
    super(list.binding.scope.environment, list.binding.scope, list.binding, true, item);
  }

  override get host(): Element {
    return this.list.binding.anchor;
  }

  /** What a two-way binding to `.` writes: the item's slot in the collection. */
  set slot(item: unknown) {
    this.list.replaceItem(this, item);
  }

  /** The place that its item came from. */
  get origin(): Place {
    return this.list.placeOf(this.index);
  }

  #value(fact: Fact): unknown {
    const { index, list } = this;
    return fact === 'index'
      ? index
      : fact === 'selected'
        ? list.isSelected(index)
        : index > 0
          ? list.itemAt(index - 1)
          : null;
  }

  override rowFact(fact: Fact): unknown {
    // Content is no list: its facts are those of the row that it stands in.
    const outer = this.list.single && findScope(this.owner, (scope) => scope.rowFact);
    if (outer) return outer.rowFact?.(fact);
    this.list.tellsFacts = true;
    this.#facts ??= new Map();
    const told = this.#value(fact);
    const known = this.#facts.get(fact) ?? { changed: trigger(), told };
    this.#facts.set(fact, known);
    track(known.changed);
    return told;
  }

  /** Tells its bindings of any fact that has changed. */
  updateFacts(): void {
    if (!this.#facts) return;
    for (const [fact, known] of this.#facts) {
      const value = this.#value(fact);
      if (Object.is(value, known.told)) continue;
      known.told = value;
      fire(known.changed);
    }
  }
}
