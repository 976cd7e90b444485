import type { Edits } from '@bindloom/binding-core';
import { type Editor, isolated } from '@bindloom/binding-core/internal';
import { type EditListener, EditWatcher, type Watched } from '../editing/edit-watcher.js';
import { scopeAt } from '../kernel/scopes.js';
import { elementChanged } from '../page/element-state.js';
import { all, isElement, sharedListeners, watchMutations } from '../page/nodes.js';
import { copyChoice, selectedOptions, servedChoices } from './options.js';

const optionChanges = {
  childList: true,
  subtree: true,
  characterData: true,
  attributes: true,
  attributeFilter: ['value'],
};

function isCopy({ target }: MutationRecord): unknown {
  return (isElement(target) ? target : target.parentElement)?.closest('selectedcontent');
}

/**
 * Shows and hears the choice in a `<select>`, for `value` and the selection targets alike. Options that come or
 * go show the sources again; they never write them.
 */
export class SelectDriver implements Watched, EditListener {
  /** Told of a person's choice, in one batch with the editors. */
  readonly listeners = new Set<() => void>();
  readonly #editors = new Set<Editor>();
  readonly #watcher: EditWatcher;

  constructor(readonly element: HTMLSelectElement) {
    this.#watcher = new EditWatcher(this, this);
  }

  /** Starts to hear the select, and gives the way to stop. */
  start(): () => void {
    this.#watcher.shown();
    return all(
      this.#watcher.listen(),
      watchMutations(this.element, optionChanges, (records) => this.#optionsChanged(records)),
    );
  }

  /** A binding tells the driver at once when it changes the options. This observer is for other scripts that do. */
  #optionsChanged(records: readonly MutationRecord[]): void {
    if (records.every(isCopy)) return;
    isolated(() => {
      const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
      if (records.every(({ removedNodes }) => !removedNodes.length) && this.#isChosenAmong(added))
        this.#watcher.poll();
      elementChanged(this.element, true);
    });
    copyChoice(this.element);
  }

  /** Whether a script has added an option and chosen it, as a widget does for a tag that a person types. */
  #isChosenAmong(nodes: readonly Node[]): boolean {
    const { multiple, options } = this.element;
    const isAutomatic = (option: HTMLOptionElement): boolean =>
      !multiple && !option.defaultSelected && option === [...options].find(({ disabled }) => !disabled);
    return this.snapshot().some(
      (option) => nodes.includes(option) && !scopeAt(option) && !isAutomatic(option),
    );
  }

  snapshot(): HTMLOptionElement[] {
    return selectedOptions(this.element);
  }

  /** When the chosen option goes, the browser picks another. */
  wasNormalized(seen: unknown): boolean {
    return (seen as Element[]).some((option) => !this.element.contains(option));
  }

  /** Selects the options that pass a test. */
  select(test: (option: HTMLOptionElement, index: number) => boolean): void {
    const { element } = this;
    const { selectedIndex } = element;
    const options = [...element.options];
    const current = options[selectedIndex];
    servedChoices.delete(element);
    if (element.multiple)
      for (const [index, option] of options.entries()) option.selected = test(option, index);
    // Of two options with one value, the one that the person chose stays.
    else if (!current || !test(current, selectedIndex)) element.selectedIndex = options.findIndex(test);
    else copyChoice(element);
    this.#watcher.shown();
  }

  /** Reports its edits to one more binding, and gives the way to stop. */
  listen(edits: Edits): () => void {
    const editor = edits as Editor;
    editor.poll = () => this.#watcher.poll();
    this.#editors.add(editor);
    return () => this.#editors.delete(editor);
  }

  /** In one batch, since the first write would otherwise have the others show their sources. */
  #tell(say: (editor: Editor) => void): void {
    isolated(() => {
      for (const editor of [...this.#editors]) say(editor);
    });
  }

  changed(): void {
    servedChoices.delete(this.element);
    isolated(() => {
      for (const listener of [...this.listeners]) listener();
      this.#tell((editor) => editor.changed());
      elementChanged(this.element);
    });
  }

  finished(): void {
    this.#tell((editor) => editor.finished());
  }

  left(): void {
    this.#tell((editor) => editor.left());
  }

  /** No input method composes in a select. */
  composing(): void {}

  get waitsForBlur(): boolean {
    return [...this.#editors].some(({ waitsForBlur }) => waitsForBlur);
  }
}

const drivers = /* @__PURE__ */ new WeakMap<EventTarget, SelectDriver>();

export function driverOf(select: EventTarget): SelectDriver {
  if (!drivers.has(select)) drivers.set(select, new SelectDriver(select as HTMLSelectElement));
  return drivers.get(select) as SelectDriver;
}

/** Keeps a select's driver at work, until the returned function is called. */
export const drive = /* @__PURE__ */ sharedListeners((select) => driverOf(select).start());
