import type { Edits } from '@bindloom/binding-core';
import { isolated } from '@bindloom/binding-core/internal';
import type { EditWatcher } from '../editing/edit-watcher.js';
import { boundBefore, elementChanged } from '../page/element-state.js';
import { roleOf } from '../page/kits.js';
import { all, isElement, listen, sharedListeners, treeOf } from '../page/nodes.js';
import { FieldTarget } from './field-target.js';

/** The custom elements that do not say what they are, and whose source has shown them to be radios. */
export const radiosBySource = /* @__PURE__ */ new WeakSet<Element>();

export function isRadio(element: Element): boolean {
  return roleOf(element) === 'radio' || radiosBySource.has(element);
}

/** The other radios that share a radio's one tick. */
export function otherRadios(radio: HTMLInputElement): HTMLInputElement[] {
  const name = isRadio(radio) && radio.getAttribute('name');
  if (!name) return [];
  const tree = radio.getRootNode() as ParentNode;
  const named = tree.querySelectorAll<HTMLInputElement>(
    `${radio.localName}[name="${name.replace(/["\\]/g, '\\$&')}"]`,
  );
  return [...named].filter((other) => other !== radio && isRadio(other) && other.form === radio.form);
}

/** How to reach the binding of a radio, which gets no event when it loses its tick. */
interface Listener {
  readonly watcher: EditWatcher;
  readonly edits: Edits;
}

const radios = /* @__PURE__ */ new WeakMap<Element, Listener>();

function radioTicked({ target }: Event): void {
  const radio = target as HTMLInputElement;
  if (!isElement(radio) || !isRadio(radio)) return;
  // The radios that lost their tick report first and the checked one last, in one batch, so that its value is the one
  // that stays.
  isolated(() => {
    for (const member of [...otherRadios(radio), radio]) radios.get(member)?.watcher.check();
  });
}

/** One listener for each tree with bound radios, since the radio that is ticked may have no binding. */
const listenInTree = /* @__PURE__ */ sharedListeners((root) =>
  listen(root, 'input change', radioTicked, true),
);

function listenToRadioGroup(radio: HTMLInputElement, listener: Listener): () => void {
  radios.set(radio, listener);
  return all(
    listenInTree(treeOf(radio)),
    // On the radio too, for one that is in no document, or has moved to another tree.
    listen(radio, 'input change', radioTicked, true),
    () => radios.delete(radio),
  );
}

/** A checkbox or a radio. */
export abstract class Checkable<Value> extends FieldTarget<HTMLInputElement, Value> {
  readonly #original = boundBefore.has(this.element) ? this.element.defaultChecked : this.element.checked;

  snapshot(): boolean {
    return this.element.checked;
  }

  protected setChecked(checked: boolean): void {
    const { element } = this;
    if (element.checked === checked) return;
    element.checked = checked;
    for (const other of otherRadios(element)) {
      const listener = radios.get(other);
      // A rule refused this radio, so it is unchecked again. The radio that was checked before shows its source once
      // more.
      if (!checked) listener?.edits.finished();
      else {
        listener?.watcher.invalidate();
        elementChanged(other);
      }
    }
  }

  reset(): void {
    this.setChecked(this.#original);
    this.watcher?.shown();
  }

  override listen(edits: Edits): () => void {
    const stop = super.listen(edits);
    return isRadio(this.element)
      ? all(stop, listenToRadioGroup(this.element, { watcher: this.watcher as EditWatcher, edits }))
      : stop;
  }
}
