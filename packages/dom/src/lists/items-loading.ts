import { awaitsQuery } from '@bindloom/binding-core/internal';
import { signal } from '@preact/signals-core';
import type { ElementBinding } from '../kernel/element-binding.js';

/** Whether a list's items are still to come, from a promise or as a query's first result. It is then not "empty". */
export class ItemsLoading {
  readonly #isLoading = signal(false);
  readonly dispose: () => void;

  /** `changed` is for when the wait begins or ends and the list's value stays, as when a promise is rejected. */
  constructor(binding: ElementBinding, changed: () => void) {
    binding.onComputed((items) => {
      const hasItems = Array.isArray(items) && items.length > 0;
      this.#isLoading.value = !hasItems && (binding.awaited?.blockedBy === 'pending' || awaitsQuery());
    });
    this.dispose = this.#isLoading.subscribe(() => binding.act(changed));
  }

  get isLoading(): boolean {
    return this.#isLoading.peek();
  }
}
