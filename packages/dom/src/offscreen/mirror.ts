// The scopes of a row that is off the page, with no nodes. They go on reading the lists, conditions and contexts
// that lead to one field, and end as those of the row would.
import {
  faultOf,
  fire,
  type ItemStatus,
  type Place,
  type StructureTarget,
  sameItems,
  track,
  trigger,
} from '@bindloom/binding-core/internal';
import { effect, untracked } from '@preact/signals-core';
import { ContextScope, contextTarget } from '../kernel/context.js';
import type { TargetDeclaration } from '../kernel/declaration.js';
import { ElementBinding } from '../kernel/element-binding.js';
import type { PageScope } from '../kernel/environment.js';
import { NamingScope } from '../kernel/scopes.js';
import { Branch } from '../lists/branch.js';
import { ItemSource } from '../lists/item-source.js';
import { Row } from '../lists/row.js';
import { TemplateChoice } from '../lists/template-choice.js';
import { stateOf } from '../page/element-state.js';
import {
  type AnyList,
  indexIn,
  listOf,
  type Position,
  positionAt,
  type Route,
  type RouteStep,
  statusIn,
} from './route.js';

/** A binding that writes to no element. Its anchor is the host of the list, for that one's language and ancestors. */
export class DetachedBinding extends ElementBinding {
  protected override written(): void {}
}

/** A list inside such a row. */
class ListMirror implements AnyList {
  readonly single = false;
  readonly changed = trigger();
  readonly binding: ElementBinding;
  readonly source: ItemSource;
  usesRowVariables = false;
  items: readonly unknown[] = [];

  constructor(declaration: TargetDeclaration, scope: PageScope, host: Element) {
    this.binding = new DetachedBinding(declaration, scope, host);
    this.source = new ItemSource(this.binding);
    const write = (items: readonly unknown[]): void => {
      this.items = items;
      fire(this.changed);
    };
    this.binding.attach({
      targetKind: 'structure',
      prepare: (collection) => this.source.read(collection),
      write,
      reset: () => write(this.source.read(null)),
    });
  }

  itemAt(index: number): unknown {
    return this.items[index];
  }

  placeOf(index: number): Place {
    return { holder: this.source.collection, key: index };
  }

  isSelected(): boolean {
    return false;
  }

  replaceItem({ index }: Row, item: unknown): void {
    this.source.write(index, this.items[index], item);
  }

  rowsChanged(): void {}
}

/** A row that follows its item through its list, and ends when that has gone. */
export class RowMirror extends Row {
  declare readonly list: AnyList;
  position: Position;
  status: ItemStatus = 'listed';
  #stop: (() => void) | undefined;

  constructor(list: AnyList, position: Position) {
    const index = indexIn(list.items, position);
    super(list, index < 0 ? position.item : list.items[index], index);
    this.position = positionAt(this.context, index, list.items);
  }

  /** `filtered` is called each time that a filter hides the item. */
  follow(filtered: () => void): void {
    const { list } = this;
    const stop = effect(() => {
      try {
        // A change of the list's selection fires this, so `$selected` stays right in a row that is off the page.
        track(stateOf(list.binding.anchor).changed);
        const now = statusIn(list, this.position);
        untracked(() => this.#moved(now, filtered));
      } catch (error) {
        // A view runs the app's filter and comparator. Their errors must not reach the code that changed an item.
        list.binding.fault(faultOf(error, 'source-threw', 'Finding the row of an edit failed'));
      }
    });
    if (this.disposed) stop();
    else this.#stop = stop;
  }

  #moved(now: ItemStatus, filtered: () => void): void {
    const { list, status } = this;
    this.status = now;
    this.index = indexIn(list.items, this.position);
    this.position = positionAt(this.position.item, this.index, list.items);
    this.updateVariables();
    if (now === 'gone') this.end(true);
    else if (now === 'filtered' && status !== now) filtered();
  }

  protected override release(removed: boolean): void {
    this.#stop?.();
    super.release(removed);
  }
}

/** The target of a condition or a choice of templates: it ends a branch when its first value gives way to another. */
function endingOnChange(branch: () => PageScope, type: StructureTarget['type']): StructureTarget {
  let first: unknown[] | undefined;
  const write = (value: unknown): void => {
    first ??= [value].flat();
    if (!sameItems(first, [value].flat())) branch().end(true);
  };
  return { targetKind: 'structure', type, write, reset: () => write(type && false) };
}

function mirrorOf(step: RouteStep, around: PageScope, host: Element): PageScope {
  const { scope, item } = step;
  const guard = scope.guard instanceof ElementBinding ? scope.guard : undefined;
  const isChoice = guard instanceof TemplateChoice;
  if (guard && listOf(scope)) return new RowMirror(new ListMirror(guard.declaration, around, host), step);
  if (guard && scope.frame === scope) {
    const binding = new DetachedBinding(guard.declaration, around, host);
    const context = new ContextScope(around, host.ownerDocument.createElement('div'));

    context.guard = binding;
    binding.attach(contextTarget(context));
    return context;
  }
  if (guard && scope instanceof Branch && (isChoice || guard.target.type === 'boolean')) {
    const binding = new (isChoice ? TemplateChoice : DetachedBinding)(guard.declaration, around, host);
    const branch = new Branch(around, binding);
    binding.attach(endingOnChange(() => branch, guard.target.type));
    return branch;
  }
  // The inputs of a control keep the values that they last had.
  return new NamingScope(scope.environment, around, undefined, scope.frame === scope, item);
}

/** Makes the scopes of a route, which starts at a row of a list that stays. */
export function mirror([first, ...rest]: Route): [RowMirror, ...PageScope[]] {
  const step = first as RouteStep;
  const list = listOf(step.scope) as AnyList;
  const withNames = <T extends PageScope>(made: T, { scope }: RouteStep): T =>
    Object.assign(made, { names: new Map((scope as NamingScope).names ?? []) });
  const scopes: [RowMirror, ...PageScope[]] = [withNames(new RowMirror(list, step), step)];
  for (const next of rest)
    scopes.push(withNames(mirrorOf(next, scopes.at(-1) as PageScope, list.binding.anchor), next));
  return scopes;
}
