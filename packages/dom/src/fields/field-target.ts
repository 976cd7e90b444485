import type { Edits, Target } from '@bindloom/binding-core';
import { EditWatcher } from '../editing/edit-watcher.js';
import type { ElementBinding } from '../kernel/element-binding.js';

/** `value` on one kind of element. */
export interface ValueKind {
  create(binding: ElementBinding): Target;
  /** What `#element.value` gives. */
  read(element: Element): unknown;
}

/** The part of a target that any form field needs: telling a person's edits from the binding's writes. */
export abstract class FieldTarget<E extends Element, Value> {
  protected watcher: EditWatcher | undefined;
  readonly twoWay: boolean = true;

  constructor(readonly element: E) {}

  /** A primitive that differs whenever the field's state does. */
  abstract snapshot(): unknown;
  protected abstract show(value: Value): void;

  write(value: Value): void {
    try {
      this.show(value);
    } finally {
      this.watcher?.shown();
    }
  }

  listen(edits: Edits): () => void {
    return this.watch(edits).listen('checked');
  }

  protected watch(edits: Edits): EditWatcher {
    this.watcher = EditWatcher.of(this, edits);
    return this.watcher;
  }
}
