import { BindingError, type TargetType } from '@bindloom/binding-core';
import { ChangeDetector, type EditableTarget, type Editor, messageOf } from '@bindloom/binding-core/internal';
import { propertyTarget } from '../display/property.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { TargetDefinition } from '../kernel/target.js';
import { all, isCustom } from '../page/nodes.js';

/** A piece of an element's state that the browser changes too. */
export interface ViewState<E extends Element> {
  readonly name: string;
  readonly type: TargetType;
  readonly twoWay?: boolean;
  /** What null stands for. Without one, null leaves the element where it is. */
  readonly byDefault?: number;
  /** Where it does not apply, the target is the element's property of that name. */
  appliesTo?(element: Element): boolean;
  get(element: E): unknown;
  set?(element: E, value: unknown, binding: ElementBinding, isRetry: boolean): void;
  /** Whether to set it once more, after the change under way, which may yet show or insert the element. */
  isEarly?(element: E): boolean;
  watch(element: E, notify: () => void): () => void;
  /** What else a two-way binding must hear. */
  listen?(binding: ElementBinding, editor: Editor): (() => void) | undefined;
}

function stateTarget<E extends Element>(
  state: ViewState<E>,
  element: E,
  binding: ElementBinding,
): EditableTarget {
  const original = state.get(element);
  let detector: ChangeDetector | undefined;
  let writes = 0;
  let writing = false;
  const set = (value: unknown, isRetry = false): void => {
    writing = true;
    try {
      if (value != null && value !== state.get(element)) state.set?.(element, value, binding, isRetry);
    } finally {
      writing = false;
      detector?.shown();
    }
  };
  const retry = (value: unknown): void => {
    try {
      set(value, true);
    } catch (error) {
      binding.warn('conversion-failed', `The target refused the value: ${messageOf(error)}`, error);
    }
  };
  const write = (value: unknown): void => {
    if (!state.set) throw new BindingError('not-writable', 'This can only be read. Use Mode=OneWayToSource.');
    const turn = ++writes;
    set(value ?? state.byDefault);
    if (value && state.isEarly?.(element)) queueMicrotask(() => turn === writes && retry(value));
  };
  return {
    type: state.type,
    twoWay: !!state.twoWay,
    write,
    reset: () => state.set && write(original),
    read: () => state.get(element),
    listen(edits) {
      detector = new ChangeDetector({ snapshot: () => state.get(element) }, edits);
      return all(
        state.watch(element, () => writing || detector?.check()),
        state.listen?.(binding, edits as Editor),
      );
    },
    dispose: () => void writes++,
  };
}

export function viewStateTarget<E extends Element>(
  state: ViewState<E>,
  argument?: 'optional',
): TargetDefinition {
  const applies = (element: Element): boolean => state.appliesTo?.(element) ?? true;
  return {
    // After the content, which decides sizes and what can be scrolled to or focused.
    order: 2,
    argument,
    viewState: true,
    create: (element, binding: ElementBinding) =>
      applies(element)
        ? stateTarget(state, element as E, binding)
        : propertyTarget(element, state.name, binding, !!state.twoWay && isCustom(element)),
    read: (element) => (applies(element) ? state.get(element as E) : Reflect.get(element, state.name)),
    watch: (element, notify) => state.watch(element as E, notify),
  };
}
