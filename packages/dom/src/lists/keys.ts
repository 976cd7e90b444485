import { DoNothing, UnsetValue } from '@bindloom/binding-core';
import {
  type Awaiter,
  describeValue,
  evaluate,
  type Fault,
  identityOf,
  isFirstFault,
  type Plan,
  type Site,
  type Stage,
  sameValue,
} from '@bindloom/binding-core/internal';
import { untracked } from '@preact/signals-core';
import type { TargetDeclaration } from '../kernel/declaration.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import { NamingScope } from '../kernel/scopes.js';

/** Stands in for the row that an item will have, so that `$index` can be a key. */
class KeyScope extends NamingScope {
  index: number | undefined;

  constructor(
    { scope }: ElementBinding,
    readonly items: () => readonly unknown[],
  ) {
    super(scope.environment, scope, undefined, true);
  }

  override rowVariable(name: string): unknown {
    if (name !== 'index') return null;
    return this.index ?? this.items().findIndex((item) => sameValue(item, this.context));
  }
}

/** `bind:key`: evaluates one plan for each item in turn. It has no target, and subscribes to nothing. */
export class KeyReader implements Site {
  readonly scope: KeyScope;
  readonly anchor: Element;
  awaited: Awaiter | undefined;
  readonly #kept = new Map<Stage | Plan, unknown>();
  /** The keys of the whole list, while it has only been growing. */
  #taken: Set<unknown> | undefined;

  constructor(
    private readonly declaration: TargetDeclaration,
    list: ElementBinding,
    items: () => readonly unknown[],
  ) {
    this.scope = new KeyScope(list, items);
    this.anchor = list.anchor;
  }

  contextAt(level: number): unknown {
    return this.scope.frameAt(level)?.context;
  }

  /** A row is not made again when its key's promise settles. Until the list next changes, the item is its own key. */
  awaiting(): Awaiter {
    this.awaited ??= this.scope.environment.parts.promises(() => this.awaited?.clear());
    return this.awaited;
  }

  keep<T>(part: Stage | Plan, make: () => T): T {
    if (!this.#kept.has(part)) this.#kept.set(part, make());
    return this.#kept.get(part) as T;
  }

  fault(fault: Fault): void {
    if (isFirstFault(this.declaration, fault)) this.report(fault);
  }

  report(fault: Fault): void {
    this.scope.environment.report(fault, this.anchor, this.declaration);
  }

  /** The list has ended, so its items must not be kept. */
  forget(): void {
    this.#taken = undefined;
    this.awaited?.clear();
    this.scope.end();
  }

  keyOf(item: unknown, index?: number): unknown {
    return untracked(() => this.#read(item, index));
  }

  /** The keys of the items from `offset` on. Reports any that two items share. The caller is untracked. */
  keysOf(items: readonly unknown[], offset: number): unknown[] {
    this.#taken = undefined;
    const keys = items.map((item, index) => this.#read(item, offset + index));
    if (new Set(keys).size < keys.length) {
      const seen = new Set<unknown>();
      const twice = keys.find((key) => seen.size === seen.add(key).size);
      this.fault({
        code: 'duplicate-key',
        message: `Two items have the key ${describeValue(twice)}. Use a key that is unique.`,
      });
    }
    return keys;
  }

  /** The keys of items that were added after those with the `known` keys; undefined if one is taken. */
  keysAfter(known: readonly unknown[], added: readonly unknown[]): unknown[] | undefined {
    this.#taken ??= new Set(known);
    const taken = this.#taken;
    const keys = added.map((item, index) => this.#read(item, known.length + index));
    return keys.every((key) => taken.size < taken.add(key).size) ? keys : undefined;
  }

  #read(item: unknown, index: number | undefined): unknown {
    const { scope } = this;
    scope.context = item;
    scope.index = index;
    const key = evaluate(this.declaration.plan, this, 'any');
    scope.context = undefined;
    // An item without a key, such as one that is not saved yet, is keyed by its identity.
    if (key == null || key === UnsetValue || key === DoNothing) return item;
    // A date, and the values of a multi-binding, are new objects each time.
    return this.declaration.plan.kind === 'multi' && Array.isArray(key)
      ? JSON.stringify(key.map((part) => String(identityOf(part))))
      : identityOf(key);
  }
}
