import { DoNothing, UnsetValue } from '../base/converter.js';
import type { Edits } from '../base/target.js';
import { fire, nextRound, track, trigger } from '../base/tracking.js';
import type { Binding } from '../engine/binding.js';
import type { Reading } from '../engine/reading.js';
import type { EditorSeam } from '../engine/seams.js';
import { changesSource, none, sameInputs, sameItems } from './compare.js';
import { type Draft, type EditCause, hasNowhereToGo, readDraft } from './draft.js';
import { Edit } from './edit.js';
import type { EditState } from './edit-state.js';
import { addEditor, type ListedEditor, removeEditor, runForEditor, waitingEditors } from './editors.js';
import { OwnerErrors } from './owner-errors.js';
import { moveField, type Properties } from './property.js';
import { ReadOnlyWarnings } from './read-only-warnings.js';
import { passesQuickRules } from './rules.js';
import {
  dropEarlierEdits,
  editsShownBy,
  otherFieldWithoutEdit,
  proposedFor,
  shareEdit,
} from './shared-edits.js';
import { SourceState } from './source-state.js';
import { invalidMessage, type Proposal, WriteBack, whyReadOnly } from './write-back.js';

/**
 * Who has the first value. `Source`: the source overwrites the field. `Target`: the field's value is written to the
 * source, as in a form that a server filled in. `typed`: a person is typing in the field already, and that is an
 * edit.
 */
export type FirstValue = 'Source' | 'Target' | 'typed';

/** An edit on its way from a field that leaves to the next that shows its property. */
export interface Handover {
  readonly edit: Edit;
  readonly source: SourceState;
  readonly writeBack: WriteBack;
}

/**
 * The half of a binding that shows edits and takes them to the source. It tells the `Edit` of its property what
 * the target and the source do, and decides which of the two the target shows.
 */
export class Editor<B extends Binding = Binding> implements Edits, EditorSeam, ListedEditor {
  /** Set by a field that can change without an event: reports such a change. */
  poll: (() => void) | undefined;

  readonly #warnings: ReadOnlyWarnings;
  /** Makes the binding read again even if the source did not change, as after a refused value. */
  readonly #reread = trigger();
  readonly #stops: ((() => void) | undefined)[] = [];
  /** Asks the `getErrors` of the object that owns the property. */
  readonly #ownerErrors = new OwnerErrors();
  #writeBack: WriteBack;
  /**
   * Unless it is `Source`, the target is not written until the mount has bound all fields. A select's options may not
   * be there before that.
   */
  #firstValue: FirstValue = 'Source';
  #source: SourceState | undefined;
  /** What `observe` found, until `takeUpdate` takes it over in the same update. */
  #incoming!: SourceState;
  #edit: Edit | undefined;

  constructor(readonly binding: B) {
    this.#writeBack = new WriteBack(binding.scope.environment);
    this.#warnings = new ReadOnlyWarnings(binding);
    addEditor(this, binding.scope.environment);
  }

  /** Starts to listen. The constructor does not, since a subclass's own fields are not set until it has returned. */
  start(): this {
    this.#firstValue = this.firstValue();
    this.addCleanup(this.binding.target.listen?.(this));
    return this;
  }

  /** Has `stop` called when the editor ends. */
  addCleanup(stop: (() => void) | undefined): void {
    this.#stops.push(stop);
  }

  /** For a subclass: what becomes of the value that the target holds when it is bound. */
  protected firstValue(): FirstValue {
    return this.binding.declaration.plan.initial ?? 'Source';
  }

  /** For a subclass: an edit was made, or the errors may have changed. */
  protected stateChanged(): void {}

  /** For a subclass: the edit that was kept for these properties while their row was off the page. */
  protected inherit(_isFirst: boolean): Handover | undefined {
    return undefined;
  }

  /** For a subclass: the edit group that holds its edits until a commit. */
  get group(): object | undefined {
    return undefined;
  }

  /**
   * For a subclass: `text` for a field that is typed into, `field` for any other form field, and undefined for a
   * target such as `scrollTop`, whose lost edits need no message.
   */
  protected get fieldKind(): 'text' | 'field' | undefined {
    return undefined;
  }

  /** For a subclass: whether a person would see a message from `setErrors` on it. */
  get takesErrors(): boolean {
    return false;
  }

  get reading(): Reading {
    return this.#source?.reading as Reading;
  }

  get properties(): Properties {
    return this.#source?.properties ?? none;
  }

  get edit(): Edit | undefined {
    return this.#edit;
  }

  get waitsForBlur(): boolean {
    return this.binding.declaration.plan.trigger === 'LostFocus';
  }

  get writable(): boolean {
    return !whyReadOnly(this.reading);
  }

  /** The unwritten edit that it shows: its own, or that of another field in its group. */
  get #shownEdit(): Edit | undefined {
    return this.#edit?.state.draft ? this.#edit : editsShownBy(this, this.properties).at(-1);
  }

  get pending(): boolean {
    return !!this.#shownEdit;
  }

  /** It shows something that a cancel would take back. */
  get dirty(): boolean {
    const edit = this.#edit;
    return !!this.#shownEdit?.differs || (!!edit?.unacceptedCommit && edit.written.some(changesSource));
  }

  get waiting(): Promise<void> | undefined {
    return this.#edit?.state.rules?.answer;
  }

  get source(): SourceState {
    return this.#source as SourceState;
  }

  /** All that is wrong with the value. What is said of the source's value is moot while an edit is on show. */
  get errors(): readonly string[] {
    const edit = this.#edit;
    const shown = this.#shownEdit;
    if (shown) return shown.messages;
    const { serverErrors = none, modelErrors = none } = this.#source ?? {};
    if (edit?.unacceptedCommit === 'cleared' || !(edit?.touched || modelErrors.length)) return serverErrors;
    return [...(edit?.touched ? edit.messages : none), ...serverErrors, ...modelErrors];
  }

  /** A field that nobody has touched keeps quiet about what it opened with. */
  get showsErrors(): boolean {
    return !!this.#edit?.touched || !!this.#shownEdit?.messages.length || !!this.#source?.serverErrors.length;
  }

  /** Tracked. An untouched value must pass its quick rules too, though no error is shown for it. */
  get valid(): boolean {
    if (this.errors.length || this.waiting) return false;
    return this.pending || this.#edit?.unacceptedCommit === 'cleared' || passesQuickRules(this.reading);
  }

  /** The tracked half of an update. Gives the value to show: the source's, or that of an edit which its group holds. */
  observe(reading: Reading, value: unknown): unknown {
    track(this.#reread);
    this.#incoming = new SourceState(reading, this, this.#source, this.#ownerErrors);
    const { proposedValue } = this.#incoming;
    return proposedValue === UnsetValue ? value : proposedValue;
  }

  /** The untracked half. Brings the edit up to date with the source, and gives whether the target may be overwritten. */
  takeUpdate(value: unknown): boolean {
    const source = this.#incoming;
    // Unfinished text stays, whatever happens; at its end it goes to the record that it was typed for.
    if (this.#edit?.state.name === 'composing' && source.properties !== this.properties) return false;
    this.#follow(source);
    const edit = this.#edit;
    // `observe` computed the value from the held edits of that moment. If `#follow` has since dropped or inherited
    // one, the value is out of date, and the binding runs again.
    const isOutdated = !sameItems(source.proposed, proposedFor(this, this.properties));
    if (isOutdated) this.showAgain();
    // The edit could not be run through the converters, as with `12abc`, so the typed text is all that there is to show.
    const cannotShowEdit = !!edit?.state.draft && source.proposedValue === UnsetValue;
    const keepsText = isOutdated || cannotShowEdit || edit?.keepsText(source.reading, value);
    this.stateChanged();
    return !keepsText && this.#firstValue === 'Source';
  }

  #follow(source: SourceState): void {
    const { reading, properties, modelErrors } = source;
    const isFirst = !this.#source;
    const moved = properties !== this.properties;
    if (moved && !isFirst) this.leaveRecord();
    let last = moved ? undefined : this.#source;
    moveField(this, this.properties, properties);
    this.#source = source;
    this.#warnings.checkMode(reading);
    const handover = !this.#edit?.state.draft && this.inherit(isFirst);
    if (handover) {
      last = handover.source;
      this.#take(handover);
    }
    this.#writeBack.remember(reading);
    source.endOutdatedErrors();
    if (last) this.#edit?.sourceReread(last.reading, reading);
    // `getErrors` may object because another property changed, as when the start date passes the end date. That
    // message shows even on an untouched field. One about a value that code has just written stays hidden.
    const isLate =
      modelErrors.length &&
      last &&
      sameInputs(last.reading, reading) &&
      !sameItems(modelErrors, last.modelErrors);
    if (isLate || source.serverErrors.length) this.touch();
    if (handover) {
      this.#firstValue = 'Source';
      const draft = this.#edit?.state.draft;
      if (draft) this.binding.offer(draft.value === UnsetValue ? '' : draft.value);
    } else if (moved && reading.plan.mode === 'OneWayToSource') this.save();
    if (isFirst && this.#firstValue !== 'Source') nextRound(() => this.update(() => this.#takeFirstValue()));
  }

  /** Takes what the field held when it was bound to the source. */
  #takeFirstValue(): void {
    const firstValue = this.#firstValue;
    this.#firstValue = 'Source';
    if (this.binding.editor !== this) return;
    this.showAgain();
    if (!this.writable || !this.reading.leaves().some(({ place }) => place)) {
      const message = `Initial=Target has nowhere to write: ${whyReadOnly(this.reading) ?? 'the path is unresolved'}.`;
      if (this.reading.plan.initial === 'Target') this.binding.report({ code: 'not-writable', message });
    } else if (firstValue === 'typed') {
      this.changed();
    } else {
      this.save('opening');
      // The rules did not see this first value, so the edit is dropped, or a submit would take them as passed.
      if (!this.#edit?.state.draft) this.#edit?.drop();
    }
  }

  update(run: () => void): void {
    runForEditor(this, () => {
      run();
      if (this.binding.editor === this) this.stateChanged();
    });
  }

  showAgain(): void {
    fire(this.#reread);
  }

  propose(draft: Draft): Proposal {
    const { reading, value, error } = draft;
    if (value === UnsetValue) throw new Error(error);
    if (this.#edit?.edited && this.fieldKind && hasNowhereToGo(draft))
      throw new Error(invalidMessage(reading.locale, 'There is nothing here to edit, so this is not saved.'));
    return this.#writeBack.propose(reading, value, this.binding.target);
  }

  editStateChanged(): void {
    const edit = this.#edit;
    if (!edit) return;
    const { name, draft, writes, messages } = edit.state;
    const isUnparsed = name === 'waiting' || name === 'composing';
    if (isUnparsed && this.reading.plan.trigger !== 'Explicit') waitingEditors.add(this);
    else waitingEditors.delete(this);
    shareEdit(edit, this.properties, !!draft);
    if (draft && !isUnparsed && (writes.length || messages)) dropEarlierEdits(edit, this.properties);
  }

  #ensureEdit(): Edit {
    this.#edit ??= new Edit(this);
    return this.#edit;
  }

  /** Marks the field as touched, so that its errors show. */
  touch(): Edit {
    const edit = this.#ensureEdit();
    edit.touched = true;
    return edit;
  }

  #readDraft(cause: EditCause): Draft {
    return readDraft(this.binding.target, this.reading, cause);
  }

  changed(): void {
    this.update(() => {
      if (this.#edit?.state.name === 'composing') this.#edit.compose(this.#readDraft('person'));
      else this.#type(this.#readDraft('person'));
    });
  }

  #type(draft: Draft): void {
    if (!this.writable) {
      this.#edit?.drop();
      this.#warnings.typedOver = this.reading;
      return;
    }
    const { trigger: when, delay } = this.reading.plan;
    const waitsForEvent = when === 'Explicit' || when === 'LostFocus';
    const edit = this.touch();
    edit.edited = true;
    edit.wait(draft, waitsForEvent ? 0 : delay);
    if (!waitsForEvent && !delay) edit.check();
  }

  /** The field is back where it was before the unsaved edit, which leaves nothing to write. */
  undone(): void {
    if (this.#edit?.state.name === 'composing') this.changed();
    else
      this.update(() => {
        this.#edit?.drop();
        this.#edit?.validateSource();
        this.showAgain();
      });
  }

  /** The target's `change` event: saved text may now be reformatted. */
  finished(): void {
    if (this.#edit?.finish()) runForEditor(this, () => this.showAgain());
  }

  /** The target lost the focus. */
  left(): void {
    this.flushAndWarn();
    this.finished();
  }

  /** As `flush`, and also warns the developer if text was typed over a source that cannot be written. */
  flushAndWarn(): void {
    this.flush();
    if (this.fieldKind === 'text') this.#warnings.checkLostText(this.reading);
  }

  composing(active: boolean): void {
    const state = this.#edit?.state;
    if (active === (state?.name === 'composing')) return;
    this.update(() => {
      const draft = this.#readDraft('person');
      if (state?.name !== 'composing') return this.#ensureEdit().compose(draft);
      // The composition was cancelled, as by Escape, and left the text as it was. That must not overwrite a value
      // that code wrote meanwhile.
      if (state.start && state.start.value === draft.value) this.#edit?.drop();
      else this.#type(draft);
      this.showAgain();
    });
  }

  /** Saves an edit that is waiting, unless it waits for `updateSource`. */
  flush(): void {
    if (!waitingEditors.has(this)) return;
    this.update(() => {
      this.composing(false);
      this.#edit?.check();
    });
  }

  /** Takes the target's value to the source now, edited or not. */
  save(cause: EditCause = 'code'): void {
    const earlier = this.#edit?.state.draft;
    if (!earlier && !this.writable) return;
    const draft = this.#readDraft(cause);
    this.update(() => {
      const edit = this.#ensureEdit();
      // A control's input gives `DoNothing` unless it was typed into. If it shows an edit that came back with its
      // row, that edit is saved.
      edit.wait(draft.value === DoNothing && earlier ? { ...earlier, cause } : draft);
      edit.finish();
      edit.check();
    });
  }

  /** The field has gone back to its default. Notes that as an edit, which `flush` takes to the source. */
  takeDefault(): void {
    this.discard();
    if (this.writable) this.#ensureEdit().wait(this.#readDraft('person'));
    this.#edit?.finish();
  }

  /** Reads the source at once, without waiting for the end of the batch, and without showing it. */
  catchUp(): void {
    this.observe(this.binding.read(true), undefined);
    this.#follow(this.#incoming);
  }

  /** Drops any edit and its errors, and shows the source again. */
  discard(): void {
    const shown = this.#shownEdit;
    if (shown && shown !== this.#edit) (shown.field as Editor).discard();
    this.update(() => {
      this.#edit?.clear();
      this.#edit = undefined;
      this.showAgain();
    });
  }

  serverErrorsChanged(): void {
    this.update(() => this.source.serverErrors.length && this.touch());
  }

  /** `notify` was called for its property, so text that was refused gives way to the source's value. */
  notified(): void {
    const edit = this.#edit;
    if (edit?.state.name !== 'refused') return;
    this.update(() => {
      edit.clear();
      this.showAgain();
    });
  }

  /** Lets go of its edit, for another field to take. */
  release(): Handover | undefined {
    const [edit, source] = [this.#edit, this.#source];
    if (!edit || !source) return undefined;
    shareEdit(edit, source.properties, false);
    waitingEditors.delete(this);
    this.#edit = undefined;
    return { edit, source, writeBack: this.#writeBack };
  }

  #take({ edit, source, writeBack }: Handover): void {
    this.#edit?.drop();
    this.#edit = edit;
    // The old field's `WriteBack` remembers that an emptied source was a number, which the new one has never seen.
    if (source.reading.plan === this.reading.plan) this.#writeBack = writeBack;
    this.source.inheritErrors(source);
    edit.passTo(this, source.reading, this.reading);
  }

  /**
   * The field shows its record no more. What was typed for that goes to it, and a held edit stays with another
   * field that shows it. Gives the state of an edit that is lost.
   */
  protected leaveRecord(): EditState | undefined {
    this.flush();
    const edit = this.#edit;
    const heir =
      edit?.state.name === 'held' && (otherFieldWithoutEdit(this, this.properties) as Editor | undefined);
    if (heir) heir.update(() => heir.#take(this.release() as Handover));
    const lost = this.#edit?.differs ? this.#edit.state : undefined;
    this.#edit?.abandon();
    this.#edit = undefined;
    return lost;
  }

  end(removed: boolean): void {
    try {
      if (removed) this.leaveRecord();
    } finally {
      this.#edit?.clear();
      this.#edit = undefined;
      moveField(this, this.properties, none);
      removeEditor(this, this.binding.scope.environment);
      for (const stop of this.#stops) stop?.();
    }
  }
}
