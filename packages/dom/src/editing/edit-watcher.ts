import type { Edits } from '@bindloom/binding-core';
import { type Editor, isObject, isolated, sameItems } from '@bindloom/binding-core/internal';
import { touch } from '../page/element-state.js';
import { all, isCustom, kebabCase, kitEvent, listen, watchMutations } from '../page/nodes.js';
import { afterRendering, type Rendering } from './validity.js';

const Unknown: unique symbol = /* @__PURE__ */ Symbol();

const editEvents = 'input change blur focusout compositionstart compositionend';

/** What a watcher needs of a control. */
export interface Watched {
  readonly element: Element;
  /** Something that differs whenever the control's state does. An array is compared by its items. */
  snapshot(): unknown;
  /** Whether the browser, and no one else, has made the control's state of the one that was last seen. */
  wasTidied?(seen: unknown): boolean;
  /** An edit that is taken back before it is saved leaves nothing to write. Not so where controls share one. */
  readonly canUndo?: boolean;
}

function sameState(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) ? sameItems(a, b) : Object.is(a, b);
}

/**
 * Finds a control's edits. It remembers the state that it last showed or reported, and any other is an edit,
 * whoever made it. Events only say when to look; so do blur, a submit and a command.
 */
export class EditWatcher {
  readonly #control: Watched;
  readonly #editor: Editor;
  #seen: unknown;
  /** The state before the unsaved edit. */
  #saved: unknown = Unknown;
  /** While a custom element is yet to render what it was given, which it may tidy: the promise of that. */
  #rendering: object | undefined;

  constructor(control: Watched, edits: Edits) {
    this.#control = control;
    this.#editor = edits as Editor;
    this.#editor.poll = () => this.poll();
    this.shown();
  }

  /** Starts listening, and gives the way to stop. `property` is the one that a custom element is bound by. */
  listen(property?: string): () => void {
    const { element } = this.#control;
    const stop = listen(element, editEvents, (event) => this.#handle(event));
    if (!property || !isCustom(element)) return stop;
    const attributeFilter = [kebabCase(property), property.toLowerCase()];
    return all(
      stop,
      listen(element, `${kitEvent(element, 'input')} ${kitEvent(element, 'change')}`, (event) =>
        this.#handle(event),
      ),
      watchMutations(element, { attributes: true, attributeFilter }, () => this.#rendering || this.poll()),
    );
  }

  /** The binding wrote the control, so its present state is no edit. */
  shown(): void {
    this.#seen = this.#control.snapshot();
    this.#saved = Unknown;
    // A boolean is never tidied: a dialog that will not open has made an edit.
    this.#afterRendering(typeof this.#seen !== 'boolean');
  }

  #afterRendering(mayTidy: boolean): void {
    const { element } = this.#control;
    if (!(element as Rendering).updateComplete) return;
    const rendering = mayTidy ? {} : undefined;
    this.#rendering = rendering;
    afterRendering([element], () => {
      if (rendering && this.#rendering === rendering) {
        this.#seen = this.#control.snapshot();
        this.#rendering = undefined;
      }
      // Only now does it know whether it is valid.
      isolated(() => touch(element));
    });
  }

  /** Something else may have changed the control. If so, whatever a person does to it next is an edit. */
  disturbed(): void {
    if (!sameState(this.#control.snapshot(), this.#seen)) this.#seen = Unknown;
  }

  /** Reports an edit if the control's state is new. */
  check(): boolean {
    const state = this.#control.snapshot();
    if (sameState(state, this.#seen)) return false;
    const editor = this.#editor;
    if (!editor.pending) this.#saved = this.#seen;
    this.#seen = state;
    if (editor.pending && this.#control.canUndo && state !== null && sameState(state, this.#saved))
      editor.undone();
    else editor.changed();
    this.#afterRendering(false);
    return true;
  }

  /** Looks for a change that no event told of. What a binding or the browser itself did is none. */
  poll(): void {
    const control = this.#control;
    if (this.#seen === Unknown || sameState(control.snapshot(), this.#seen)) return;
    if (control.wasTidied?.(this.#seen)) this.#seen = control.snapshot();
    else if (this.check()) this.#saveIfUnattended();
  }

  /** After autofill or a script, no blur will follow. */
  #saveIfUnattended(): void {
    const { element, canUndo } = this.#control;
    const waitsForBlur = this.#editor.binding.declaration.plan.trigger === 'LostFocus';
    const focused = (element.getRootNode() as Partial<Document>).activeElement ?? null;
    if ((waitsForBlur || canUndo) && !element.contains(focused)) this.#editor.left();
  }

  #handle(event: Event): void {
    const { element } = this.#control;
    const editor = this.#editor;
    const { type, target } = event;
    if (type.startsWith('composition')) {
      editor.composing(type === 'compositionstart');
    } else if (type === 'blur' || type === 'focusout') {
      if (element.contains(((event as FocusEvent).relatedTarget ?? null) as Node | null)) return;
      this.poll();
      editor.left();
    } else {
      // A native field may look the same after an edit (`-` after `--`), and a custom element may have
      // changed its object in place. A radio has been checked already, along with its rivals.
      const isCertain =
        target === element &&
        (isCustom(element)
          ? !type.includes('-') && isObject(this.#seen)
          : type === 'input' && (element as HTMLInputElement).type !== 'radio');
      const isNew = this.check();
      if (!isNew && isCertain) editor.changed();
      if (type.endsWith('input')) return;
      if (isNew || editor.binding.declaration.plan.trigger === 'LostFocus') this.#saveIfUnattended();
      editor.finished();
    }
  }
}
