import type { Guard } from '@bindloom/binding-core/internal';
import type { PageScope } from '../kernel/environment.js';

import { findScope, type NamingScope } from '../kernel/scopes.js';
import { Copy } from './copy.js';

/** Content that is shown while a condition holds. It shares the data context, and the names, around it. */
export class Branch extends Copy {
  constructor(owner: PageScope, guard: Guard | undefined) {
    super(owner.environment, owner, guard, false);
  }

  get #around(): NamingScope | undefined {
    return findScope(this, (scope) => !(scope instanceof Branch));
  }

  protected override name(names: readonly (readonly [string, Element])[]): void {
    super.name(names);
    const around = this.#around;
    if (!around) return;
    around.names ??= new Map();
    for (const [name, element] of names) {
      around.names.set(name, element);
      this.environment.nameChanged(name);
    }
  }

  protected override release(removed: boolean): void {
    super.release(removed);
    for (const [name, element] of this.names ?? []) {
      const around = this.#around;
      if (around?.names?.get(name) === element) around.names.delete(name);
    }
    if (!this.#around?.disposed)
      for (const name of this.names?.keys() ?? []) this.environment.nameChanged(name);
  }
}
