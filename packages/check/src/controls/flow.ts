import type { Shape, Value } from '../types/value.js';
import { either, named } from '../types/value.js';

/** Stands for a type that has not arrived yet. Every path leads from it to itself. */
const pending: Shape = {
  label: () => '…',
  member: () => ({ value: [pending] }),
  names: () => [],
  items: () => ({ value: [pending] }),
};

/** A type that recursion keeps wrapping never settles, and is given up after so many changes. */
const mostChanges = 12;
const deepestComparison = 3;

interface Cell {
  value: Value;
  print: string;
  changes: number;
  /** The types that it has been given in the current round. */
  arrivals: Value[];
}

/**
 * The types that flow from uses into templates. A use may stand in a template, even its own, so they are
 * gathered in rounds until nothing changes.
 */
export class Flow {
  readonly #cells = new Map<object, Cell>();
  readonly #numbers = new Map<object, number>();
  /** From now on, what has not arrived may be anything. */
  #isClosed = false;

  #cell(key: object): Cell {
    let cell = this.#cells.get(key);
    if (!cell) {
      cell = { value: [], print: '', changes: 0, arrivals: [] };
      this.#cells.set(key, cell);
    }
    return cell;
  }

  give(key: object, value: Value): void {
    this.#cell(key).arrivals.push(value);
  }

  get(key: object): Value {
    const { value } = this.#cell(key);
    if (value?.length !== 0) return value;
    return this.#isClosed ? undefined : [pending];
  }

  /**
   * Calls `round`, which reads and adds types, until no type changes. `round` gives true if it found something else
   * that calls for another.
   */
  settle(round: () => boolean): void {
    for (const isClosed of [false, true]) {
      this.#isClosed = isClosed;
      for (let isNew = true; isNew; ) {
        isNew = round();
        for (const cell of this.#cells.values()) isNew = this.#update(cell) || isNew;
      }
    }
  }

  #update(cell: Cell): boolean {
    const arrivals = cell.arrivals.splice(0);
    if (cell.changes > mostChanges) return false;
    const value = arrivals.length ? either(arrivals)?.filter((shape) => shape !== pending) : [];
    const print = this.#print(value, 0);
    cell.value = value;
    if (print === cell.print) return false;
    cell.print = print;
    if (++cell.changes > mostChanges) cell.value = undefined;
    return true;
  }

  /** The same text for the same types. Lists and records are made anew in each round. */
  #print(value: Value, depth: number): string {
    if (!value) return '?';
    const prints = value.map((shape) => {
      const { type } = shape;
      if (type) {
        if (!this.#numbers.has(type)) this.#numbers.set(type, this.#numbers.size);
        return String(this.#numbers.get(type));
      }
      const label = shape.label();
      // An element's members do not flow, and are hundreds.
      if (shape === pending || label.startsWith('<')) return label;
      // Too deep to compare counts as a change, which ends in giving up.
      if (depth > deepestComparison) return `~${this.#numbers.set({}, 0).size}`;
      const parts = [shape.items(), ...shape.names().map((name) => shape.member(named(name)))];
      return `${label}(${parts.map((part) => this.#print(part?.value, depth + 1))})`;
    });
    return [...new Set(prints)].sort().join('|');
  }
}
