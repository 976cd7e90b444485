import { BindingError, type DiagnosticCode } from '@bindloom/binding-core';
import { type AnyTarget, Binding, DEV, devHooks, faultOf, kindOf } from '@bindloom/binding-core/internal';
import { elementChanged } from '../page/element-state.js';
import { camelCase } from '../page/nodes.js';
import type { TargetDeclaration } from './declaration.js';
import type { PageEnvironment } from './environment.js';
import type { TargetSite } from './target.js';

// An element's bindings are a linked list that starts at this property: cheaper per row than any map.
const firstBinding: unique symbol = /* @__PURE__ */ Symbol();
const dormantOwner: unique symbol = /* @__PURE__ */ Symbol();
type WithBindings = Element & {
  [firstBinding]?: ElementBinding | undefined;
  [dormantOwner]?: DormantOwner | undefined;
};

/**
 * The row that has replaced some of an element's bindings by notes. `wake` makes them again. See `lists/dormant.ts`.
 */
export interface DormantOwner {
  wake(): void;
}

export function setDormantOwner(element: WithBindings, given: DormantOwner | undefined): void {
  element[dormantOwner] = given;
}

function newestOn(element: WithBindings): ElementBinding | undefined {
  element[dormantOwner]?.wake();
  return element[firstBinding];
}

/** The message for `bind:dirty` and the like, which only a path can read. */
export function readOnlyTarget(name: string): string {
  return `\`${name}\` can be read in a path, but not bound. Use \`#id.${camelCase(name)}\` in another binding.`;
}

/** A binding on an element. */
export class ElementBinding extends Binding<PageEnvironment> implements TargetSite {
  declare readonly declaration: TargetDeclaration;
  declare readonly anchor: Element;
  /** The binding that was put on the element before this one. */
  older: ElementBinding | undefined;

  get element(): Element {
    return this.anchor;
  }

  get argument(): string {
    return this.declaration.argument;
  }

  get prefix(): string {
    return this.scope.environment.prefix;
  }

  get context(): unknown {
    return this.scope.frame.context;
  }

  /**
   * Whether it is in its element's list of bindings. The binding of a `bind:when` is not: it only names the template
   * in messages.
   */
  get isOnElement(): boolean {
    let binding = (this.anchor as WithBindings)[firstBinding];
    while (binding && binding !== this) binding = binding.older;
    return !!binding;
  }

  get isNewest(): boolean {
    return (this.anchor as WithBindings)[firstBinding] === this;
  }

  warn(code: DiagnosticCode, message: string, cause?: unknown): void {
    this.report({ code, message, cause });
  }

  protected override written(): void {
    // Writing `max` makes a range's `value` binding write again. Writing `value` itself must not, or it would loop.
    const isValue = (this.declaration.definition.order ?? 0) > 0 || this.target.isValue;
    elementChanged(this.anchor, !isValue);
  }

  protected override release(removed: boolean): void {
    try {
      super.release(removed);
    } finally {
      this.leaveElement();
    }
  }

  joinElement(): void {
    const element: WithBindings = this.anchor;
    this.older = element[firstBinding];
    element[firstBinding] = this;
  }

  leaveElement(): void {
    const element: WithBindings = this.anchor;
    if (element[firstBinding] === this) element[firstBinding] = this.older;
    for (let newer = element[firstBinding]; newer; newer = newer.older) {
      if (newer.older === this) newer.older = this.older;
    }
  }

  /**
   * Ends before `bind` puts another binding on the same target. A display target is reset first, or the new binding
   * would take the old text for the page's own. Fields and lists are not, since they would flicker.
   */
  endForReplacement(): void {
    const { target } = this;
    if (!target.read && kindOf(target) !== 'structure') this.act(() => target.reset?.(this));
    this.end();
  }

  /** Takes its place on the element, instead of any earlier binding of the target, and starts. */
  open(): this {
    findBinding(this.anchor, this.declaration.key)?.endForReplacement();
    this.joinElement();
    this.retarget();
    return this;
  }

  /** Makes the target, and starts on it. The caller is in an untracked batch. */
  retarget(): void {
    try {
      this.attach(this.declaration.sharedTarget ?? this.createTarget());
    } catch (error) {
      this.fault(faultOf(error, 'unknown-target', 'The target could not be made'));
      this.end();
    }
    if (DEV) devHooks.targetMade?.(this);
  }

  protected createTarget(): AnyTarget {
    const { declaration } = this;
    const target = declaration.definition.create?.(this.anchor, this);
    if (!target) throw new BindingError('not-writable', readOnlyTarget(declaration.name));
    if ('shared' in target && target.shared) declaration.sharedTarget = target;
    return target;
  }
}

export function findBinding(element: WithBindings, key: string): ElementBinding | undefined {
  let binding = newestOn(element);
  while (binding && binding.declaration.key !== key) binding = binding.older;
  return binding;
}

/** An element's bindings, oldest first. */
export function bindingsOf(element: WithBindings): ElementBinding[] {
  const bindings: ElementBinding[] = [];
  for (let binding = newestOn(element); binding; binding = binding.older) bindings.unshift(binding);
  return bindings;
}
