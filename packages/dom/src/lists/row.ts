import { fire, type Place, type Trigger, track, trigger } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import { findScope } from '../kernel/scopes.js';
import { Copy } from './copy.js';

/** What a row needs of its list. */
export interface RowOwner {
  readonly binding: ElementBinding;
  /** It shows one value, and not a collection. */
  readonly single: boolean;
  usesRowVariables: boolean;
  itemAt(index: number): unknown;
  placeOf(index: number): Place;
  isSelected(index: number): boolean;
  replaceItem(row: Row, item: unknown): void;
  /** Says that the root elements of a row changed. */
  rowsChanged(): void;
}

type RowVariable = 'index' | 'selected' | 'PreviousData';

/** One item of a list, on the page. */
export class Row extends Copy {
  /**
   * `$index`, `$selected` and the previous item, for those that its bindings have read, each with the value that they
   * got.
   */
  #variables: Map<RowVariable, { readonly changed: Trigger; told: unknown }> | undefined;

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

  #value(name: RowVariable): unknown {
    const { index, list } = this;
    return name === 'index'
      ? index
      : name === 'selected'
        ? list.isSelected(index)
        : index > 0
          ? list.itemAt(index - 1)
          : null;
  }

  override rowVariable(name: RowVariable): unknown {
    // `bind:content` has no index of its own, so `$index` inside it is that of the row around it.
    const outer = this.list.single && findScope(this.owner, (scope) => scope.rowVariable);
    if (outer) return outer.rowVariable?.(name);
    this.list.usesRowVariables = true;
    this.#variables ??= new Map();
    const told = this.#value(name);
    const known = this.#variables.get(name) ?? { changed: trigger(), told };
    this.#variables.set(name, known);
    track(known.changed);
    return told;
  }

  /** Wakes the bindings that read a variable whose value has changed. */
  updateVariables(): void {
    if (!this.#variables) return;
    for (const [name, known] of this.#variables) {
      const value = this.#value(name);
      if (Object.is(value, known.told)) continue;
      known.told = value;
      fire(known.changed);
    }
  }
}
