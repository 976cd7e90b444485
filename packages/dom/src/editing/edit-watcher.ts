import type { Edits } from '@bindloom/binding-core';
import {
  type Changeable,
  ChangeDetector,
  type ChangeListener,
  type Editor,
  isObject,
  isolated,
} from '@bindloom/binding-core/internal';
import { elementChanged, isBeingWritten } from '../page/element-state.js';
import { afterRendering, isKitField, type Rendering } from '../page/kits.js';
import {
  activeElementAround,
  all,
  isCustom,
  kebabCase,
  kitEvent,
  listen,
  watchMutations,
} from '../page/nodes.js';
import { onActivity } from './kit-events.js';

const editEvents = 'input change blur focusout compositionstart';

/** What a watcher needs of a field. */
export interface Watched extends Changeable {
  readonly element: Element;
}

/** Who hears of a field's edits: its editor or, for a select, all that are bound to it. */
export interface EditListener extends Edits, ChangeListener {
  readonly waitsForBlur: boolean;
}

/**
 * Says when to look for an edit of a field: at its events, and on blur, on submit and before a command. One
 * mechanism thereby serves native fields, component kits and scripts that send no event.
 */
export class EditWatcher extends ChangeDetector<Watched, EditListener> {
  /** While a custom element is yet to render what it was given, which it may tidy: the promise of that. */
  #rendering: object | undefined;
  readonly #isCustom = isCustom(this.subject.element);

  /** Watches a field for the one binding that edits through it. */
  static of(formControl: Watched, edits: Edits): EditWatcher {
    const editor = edits as Editor;
    const watcher = new EditWatcher(formControl, editor);
    editor.poll = () => watcher.poll();
    watcher.#afterShowing();
    return watcher;
  }

  /** Starts listening, and gives the way to stop. `property` is the one that a custom element is bound by. */
  listen(property?: string): () => void {
    const { element } = this.subject;
    const stop = listen(element, editEvents, this);
    if (!property || !this.#isCustom) return stop;
    const attributeFilter = [kebabCase(property), property.toLowerCase()];
    const named = `${kitEvent(element, 'input')} ${kitEvent(element, 'change')}`;
    const heard = new Set(`${editEvents} ${named}`.split(' '));
    // With `UpdateSourceEventName`, the element is read at that event, and not at every event that it sends.
    const isTimed = (this.listener as Partial<Editor>).binding?.declaration.plan.event;
    return all(
      stop,
      listen(element, named, this),
      isTimed ? undefined : onActivity(element, ({ type }) => heard.has(type) || this.#look()),
      watchMutations(element, { attributes: true, attributeFilter }, () => this.#rendering || this.poll()),
    );
  }

  /**
   * Looks for an edit after any event of a custom element. One that it sends while a binding writes to it, or while
   * it renders that value, is no edit.
   */
  #look(): void {
    if (this.#rendering || isBeingWritten(this.subject.element)) return;
    isolated(() => this.poll() && !this.subject.canUndo && this.listener.finished());
  }

  override shown(): void {
    super.shown();
    this.#afterShowing();
  }

  /**
   * A kit may normalize text or a number as it renders, which is no edit. A boolean that it changes is one, as when a
   * dialog refuses to open.
   */
  #afterShowing(): void {
    this.#afterRendering(typeof this.seen !== 'boolean');
  }

  #afterRendering(mayTidy: boolean): void {
    const { element } = this.subject;
    const saysWhen = (element as Rendering).updateComplete;
    if (!this.#isCustom || !(saysWhen || isKitField(element))) return;
    // A person could edit within a frame, so only a change within the element's own promise counts as tidying.
    const rendering = mayTidy && saysWhen ? {} : undefined;
    this.#rendering = rendering;
    afterRendering([element], () => {
      if (rendering && this.#rendering === rendering) {
        this.seen = this.subject.snapshot();
        this.#rendering = undefined;
      }
      // Only now does it know whether it is valid.
      isolated(() => elementChanged(element));
    });
  }

  override check(isCertain = false): boolean {
    const isNew = super.check(isCertain);
    if (isNew) this.#afterRendering(false);
    return isNew;
  }

  override poll(): boolean {
    const isNew = super.poll();
    if (isNew) this.#saveIfUnattended();
    return isNew;
  }

  /** After autofill or a script, no blur will follow. */
  #saveIfUnattended(): void {
    const { element, canUndo } = this.subject;
    const focused = activeElementAround(element);
    if ((this.listener.waitsForBlur || canUndo) && !element.contains(focused)) this.listener.left();
  }

  handleEvent(event: Event): void {
    const { listener } = this;
    const { element } = this.subject;
    const { type, target } = event;
    if (type.startsWith('composition')) {
      // Heard only now, since most fields never meet an input method.
      if (type === 'compositionstart') element.addEventListener('compositionend', this, { once: true });
      listener.composing(type === 'compositionstart');
    } else if (type === 'blur' || type === 'focusout') {
      if (element.contains(((event as FocusEvent).relatedTarget ?? null) as Node | null)) return;
      this.poll();
      listener.left();
    } else {
      // An `input` event is an edit even if the state looks the same: a number field gives '' for both `-` and `--`,
      // and a custom element may change its object in place. Radios are excepted, since `radioTicked` has already
      // compared the whole group.
      const isCertain =
        target === element &&
        (this.#isCustom
          ? !type.includes('-') && isObject(this.seen)
          : type === 'input' && (element as HTMLInputElement).type !== 'radio');
      const isNew = this.check(isCertain);
      if (type.endsWith('input')) return;
      if (isNew || listener.waitsForBlur) this.#saveIfUnattended();
      listener.finished();
    }
  }
}
