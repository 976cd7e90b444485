import type { Edits } from '@bindloom/binding-core';
import { isolated } from '@bindloom/binding-core/internal';
import { wasBound } from '../markup/original.js';
import { touch } from '../page/element-state.js';
import { all, listen } from '../page/nodes.js';
import { Control } from './control.js';
import type { EditWatcher } from './edit-watcher.js';

/** The other radios that share a radio's one tick. */
export function rivalsOf(radio: HTMLInputElement): HTMLInputElement[] {
  if (radio.type !== 'radio' || !radio.name) return [];
  const tree = radio.getRootNode() as ParentNode;
  const named = tree.querySelectorAll<HTMLInputElement>(
    `input[name="${radio.name.replace(/["\\]/g, '\\$&')}"]`,
  );
  return [...named].filter((other) => other !== radio && other.type === 'radio' && other.form === radio.form);
}

/** How to reach the binding of a radio, which gets no event when it loses its tick. */
interface Listener {
  readonly watcher: EditWatcher;
  readonly edits: Edits;
}

const radios = /* @__PURE__ */ new WeakMap<Element, Listener>();

/** One listener for each tree with bound radios, since the radio that is ticked may have no binding. */
const trees = /* @__PURE__ */ new WeakMap<Node, { users: number; stop(): void }>();

function radioTicked({ target }: Event): void {
  const radio = target as HTMLInputElement;
  if (radio.type !== 'radio') return;
  // The losers speak first and the winner last, in one batch, so the winner's value is the one that stays.
  isolated(() => {
    for (const member of [...rivalsOf(radio), radio]) radios.get(member)?.watcher.check();
  });
}

function hearRivals(radio: HTMLInputElement, listener: Listener): () => void {
  const root = radio.isConnected ? radio.getRootNode() : radio.ownerDocument;
  const tree = trees.get(root) ?? { users: 0, stop: listen(root, 'input change', radioTicked, true) };
  trees.set(root, tree);
  tree.users++;
  radios.set(radio, listener);
  // On the radio too, for one that is in no document, or has moved to another tree.
  const stop = listen(radio, 'input change', radioTicked, true);
  return () => {
    stop();
    radios.delete(radio);
    if (--tree.users) return;
    tree.stop();
    trees.delete(root);
  };
}

/** A checkbox or a radio. */
export abstract class TickBox<Value> extends Control<HTMLInputElement, Value> {
  readonly #original = wasBound(this.element) ? this.element.defaultChecked : this.element.checked;

  protected snapshot(): boolean {
    return this.element.checked;
  }

  protected tick(checked: boolean): void {
    const { element } = this;
    if (element.checked === checked) return;
    element.checked = checked;
    for (const rival of rivalsOf(element)) {
      const listener = radios.get(rival);
      // If this one's tick was refused, the radio that lost to it shows its source again.
      if (!checked) listener?.edits.finished();
      else {
        listener?.watcher.disturbed();
        touch(rival);
      }
    }
  }

  reset(): void {
    this.tick(this.#original);
    this.watcher?.shown();
  }

  override listen(edits: Edits): () => void {
    const stop = super.listen(edits);
    return this.element.type === 'radio'
      ? all(stop, hearRivals(this.element, { watcher: this.watcher as EditWatcher, edits }))
      : stop;
  }
}
