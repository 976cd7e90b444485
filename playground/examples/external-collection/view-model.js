import { external } from 'bindloom';

/**
 * Stands for a collection from a library, which you cannot change.
 * @template T
 */
class EventList extends EventTarget {
  /** @type {T[]} */
  #items = [];

  /** @param {T} item */
  add(item) {
    this.#items.push(item);
    this.dispatchEvent(new Event('change'));
  }

  get size() {
    return this.#items.length;
  }

  [Symbol.iterator]() {
    return this.#items.values();
  }
}

/**
 * The whole adapter: a signal that holds the list, and listens while it is on show.
 * @template T
 * @param {EventList<T>} list
 */
function live(list) {
  return external(
    () => list,
    (notify) => {
      list.addEventListener('change', notify);
      return () => list.removeEventListener('change', notify);
    },
  );
}

/** @typedef {{ name: string, boxes: import('bindloom').ReadonlySignal<EventList<string>> }} Shelf */

export class Warehouse {
  shelves = live(/** @type {EventList<Shelf>} */ (new EventList()));

  constructor() {
    this.addBox(this.addShelf());
    this.addShelf();
  }

  addShelf() {
    const shelves = this.shelves.value;
    /** @type {Shelf} */
    const shelf = { name: `Shelf ${shelves.size + 1}`, boxes: live(new EventList()) };
    shelves.add(shelf);
    return shelf;
  }

  /** @param {Shelf} shelf */
  addBox({ boxes }) {
    boxes.value.add(`Box ${boxes.value.size + 1}`);
  }
}

export default new Warehouse();
