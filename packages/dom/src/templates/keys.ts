import { UnsetValue } from '@bindloom/binding-core';
import { Scope, toRaw } from '@bindloom/binding-core/internal';
import { untracked } from '@preact/signals-core';
import { ElementBinding } from '../element-binding.js';
import { companionOf } from './row-content.js';

/** `bind:key`: one binding that is never live, and is pointed at each item in turn. */
export class KeyReader extends ElementBinding {
  /** The reader for a host, if it has a key. */
  static for(items: ElementBinding): KeyReader | undefined {
    const declaration = companionOf(items, 'key');
    if (!declaration) return undefined;
    const reader = new KeyReader(
      declaration,
      new Scope(items.scope.environment, items.scope, undefined, true),
      items.anchor,
    );
    reader.target = { write() {}, reset() {} };
    return reader;
  }

  override collect(): void {}

  /** An item without a key is its own. */
  keyOf(item: unknown): unknown {
    this.scope.context = item;
    const key = untracked(() => this.evaluate(undefined));
    this.scope.context = undefined;
    if (key === UnsetValue) return item;
    // A date, and the values of a multi-binding, are new objects each time.
    if (key instanceof Date) return +key;
    return this.declaration.plan.kind === 'multi' && Array.isArray(key)
      ? JSON.stringify(key.map(String))
      : toRaw(key);
  }
}
