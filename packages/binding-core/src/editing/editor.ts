import { UnsetValue } from '../base/converter.js';
import { faultOf } from '../base/diagnostics.js';
import { BindingError } from '../base/errors.js';
import type { Edits } from '../base/target.js';
import { fire, nextRound, track, trigger } from '../base/tracking.js';
import type { Binding } from '../engine/binding.js';
import type { Reading } from '../engine/reading.js';
import type { WayBackSeam } from '../engine/seams.js';
import { Attempt, type Edit, type EditCause, isLost, readEdit } from './attempt.js';
import { commit } from './commit.js';
import { changesSource, sameInputs, samePlaces } from './compare.js';
import { Complaints } from './complaints.js';
import { editors, type Listed, unsaved } from './editors.js';
import { OwnerErrors } from './owner-errors.js';
import { passesQuickRules, resolveRules } from './rules.js';
import { serverErrors } from './server-errors.js';
import { TypedText } from './typed-text.js';
import { invalidMessage, obstacle, WayBack, type Write } from './write-back.js';

declare function setTimeout(run: () => void, delay: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** What a new binding makes of the value that its control holds: nothing, the source's first value, or an edit. */
export type Opening = 'Source' | 'Target' | 'typed';

/**
 * The half of a binding that takes edits to the source, and decides when the source may overwrite them.
 *
 * | `#edit` | `#attempt` | The control holds |
 * | --- | --- | --- |
 * | none | none | The source's value, perhaps as `#typed` text that means the same |
 * | none | made | That value, and its rules have been asked, as for a submit |
 * | set | none | An edit that waits: for a timer, blur, `updateSource` or the end of `#composing` |
 * | set | made | An edit that was refused, waits for a rule, or is held by its group |
 *
 * Only the first row yields to the source at any time. The others do when its value or its record changes.
 */
export class Editor<B extends Binding = Binding> implements Edits, WayBackSeam, Listed {
  /** Why the last edit, or check, failed. */
  errors: readonly string[] = [];
  /** A person has edited this record here, or its errors were asked for or have changed. */
  touched = false;
  /** A person has edited this record here since the form was last submitted or reset. */
  edited = false;
  /** Set by a control that can change without an event: reports such a change. */
  poll: (() => void) | undefined;

  readonly #wayBack: WayBack;
  readonly #complaints: Complaints;
  /** Makes the binding read again even if the source did not change, as after a refused value. */
  readonly #reread = trigger();
  readonly #stops: ((() => void) | undefined)[] = [editors.add(this)];
  readonly #owner = new OwnerErrors();
  /** Anything but `Source` keeps the control as it is, until the other controls have been bound too. */
  #opening: Opening = 'Source';
  #reading!: Reading;
  #incoming!: readonly [Reading, readonly string[]];
  /** What the control holds and the source does not. */
  #edit: Edit | undefined;
  #attempt: Attempt | undefined;
  #typed: TypedText | undefined;
  #said: readonly string[] = [];
  #timer: unknown;
  #composing = false;
  /** What the control held when a composition began, if that was no unsaved edit. */
  #beforeComposing: Edit | undefined;
  #finished = false;
  /** It objected to what its edit group wrote. That is waived once another edit may have removed the cause. */
  #objection: 'stands' | 'waived' | undefined;

  constructor(readonly binding: B) {
    this.#wayBack = new WayBack(binding.scope.environment);
    this.#complaints = new Complaints(binding);
  }

  /** Starts to listen. Apart from the constructor, so that a subclass is ready by then. */
  start(): this {
    this.#opening = this.opening();
    this.atEnd(this.binding.target.listen?.(this));
    return this;
  }

  /** For a host: what becomes of the value that the target holds when it is bound. */
  protected opening(): Opening {
    return this.binding.declaration.plan.initial ?? 'Source';
  }

  /** For a host: an edit was made, or the errors may have changed. */
  protected stateChanged(): void {}

  /** For a host: the path is about to lead to another record. */
  protected recordLeaves(): void {}

  /** For a host: whether edits are checked but not written, as in an edit group. */
  get holdsEdits(): boolean {
    return false;
  }

  /** For a host: whether a person would take what the control holds for saved. */
  protected get isField(): boolean {
    return false;
  }

  /** For a host: whether a person types into the control. */
  protected get isText(): boolean {
    return false;
  }

  /** For a host: whether a person would see its errors. */
  get showsErrors(): boolean {
    return false;
  }

  get allErrors(): readonly string[] {
    return [...this.errors, ...this.ownerErrors];
  }

  atEnd(stop: (() => void) | undefined): void {
    this.#stops.push(stop);
  }

  /** What `getErrors` and `setErrors` say. That is about the source's value, so an unsaved edit makes it moot. */
  get ownerErrors(): readonly string[] {
    if (this.#edit) return [];
    return this.#objection === 'waived' ? serverErrors(this.#reading) : this.#said;
  }

  get writable(): boolean {
    return !obstacle(this.#reading);
  }

  /** The readings of the paths that it writes. */
  get sources(): Reading[] {
    return this.#reading?.leaves() ?? [];
  }

  /** `setErrors` was called, perhaps for these sources. */
  serverSpoke(): void {
    if (this.#said.length || (this.#reading && serverErrors(this.#reading).length)) fire(this.#reread);
  }

  /** The writes of an edit that passed its checks but is being held. */
  get heldWrites(): readonly Write[] {
    return (this.#edit && this.#attempt?.writes) || [];
  }

  /** There is an edit that has not been written, whether or not it differs from the source. */
  get pending(): boolean {
    return !!this.#edit;
  }

  /** The control holds something that the source does not. */
  get dirty(): boolean {
    if (!this.#edit) return false;
    return !this.#attempt || this.errors.length > 0 || this.heldWrites.some(changesSource);
  }

  get waiting(): Promise<void> | undefined {
    return this.#attempt?.waiting;
  }

  /** Tracked. An untouched value must pass its quick rules too, though no error is shown for it. */
  get valid(): boolean {
    if (this.errors.length || this.ownerErrors.length || this.waiting) return false;
    return !!this.#edit || this.#objection === 'waived' || passesQuickRules(this.#reading);
  }

  /** Whether another editor writes to the same places. */
  sharesSourceWith(other: Editor): boolean {
    return samePlaces(this.#reading, other.#reading);
  }

  observe(reading: Reading): void {
    track(this.#reread);
    let said: readonly string[] = [];
    try {
      resolveRules(reading, this.binding);
      said = this.#owner.about(reading);
    } catch (error) {
      this.binding.fault(faultOf(error, 'source-threw', 'getErrors threw'));
    }
    this.#incoming = [reading, said];
  }

  yieldsTo(value: unknown): boolean {
    const [reading, fromOwner] = this.#incoming;
    const fromServer = serverErrors(reading);
    const said = fromServer.length ? [...fromServer, ...fromOwner] : fromOwner;
    const previous = this.#reading as Reading | undefined;
    const moved = !previous || !samePlaces(previous, reading);
    if (moved && previous) this.recordLeaves();
    const { mode } = reading.plan;
    this.#complaints.ofMode(reading);
    if (moved) this.touched = this.edited = false;
    else if ((said.length || this.#said.length) && String(said) !== String(this.#said)) this.touched = true;
    if (fromServer.length) this.touched = true;
    if (!previous && this.#opening !== 'Source') nextRound(() => this.binding.act(() => this.#open()));
    this.#said = said;
    this.#reading = reading;

    if (this.#composing) {
      // Unfinished text stays, whatever happens; at its end it goes to the record that it was typed for.
    } else if (moved) {
      if (previous) this.#leaveRecord();
    } else if (!sameInputs(previous, reading) && !this.#typed?.isEcho(reading)) {
      this.#forget();
    } else if (this.#edit) {
      this.#edit.reading = reading;
    }
    this.#wayBack.remember(reading);
    if (this.#typed && (this.#finished || !this.#typed.means(reading, value))) this.#typed = undefined;
    const yields = !this.#edit && !this.#composing && !this.#typed && this.#opening === 'Source';
    if (moved && mode === 'OneWayToSource' && !this.#composing) this.save();
    // Judged again only here, once it is known that the same change did not replace the value or the record.
    else if (this.#attempt?.stale) this.#try();
    this.stateChanged();
    return yields;
  }

  /** Takes what the control held when it was bound to the source. */
  #open(): void {
    const opening = this.#opening;
    this.#opening = 'Source';
    if (this.binding.editor !== this) return;
    fire(this.#reread);
    if (!this.writable || !this.sources.some(({ place }) => place)) {
      const message = `Initial=Target has nowhere to write: ${obstacle(this.#reading) ?? 'the path is unresolved'}.`;
      if (this.#reading.plan.initial === 'Target') this.binding.report({ code: 'not-writable', message });
    } else if (opening === 'typed') {
      this.changed();
    } else {
      this.save('opening');
      // Its rules are yet to be asked.
      if (!this.#edit) this.#cancel();
    }
  }

  /** Notes what the control holds now. An edit under way stays with the record that it began on. */
  #capture(cause: EditCause = 'person'): void {
    const reading = this.#edit?.reading ?? this.#reading;
    this.#edit = readEdit(this.binding.target, reading, cause);
    if (!this.edited || !this.isField || !isLost(this.#edit)) return;
    const error = invalidMessage(reading.locale, 'There is nothing here to edit, so this is not saved.');
    this.#edit = { reading, value: UnsetValue, error, cause };
  }

  changed(): void {
    this.binding.act(() => {
      if (!this.#edit && !this.writable) {
        this.#complaints.overtyped = this.#reading;
        return this.stateChanged();
      }
      const { trigger: when, delay } = this.#reading.plan;
      this.touched = this.edited = true;
      this.#capture();
      this.#finished = false;
      this.errors = [];
      this.#cancel();
      if (when !== 'Explicit') unsaved.add(this);
      if (!this.#composing && when !== 'Explicit' && when !== 'LostFocus') {
        if (delay) this.#timer = setTimeout(() => this.flush(), delay);
        else return this.#try();
      }
      this.stateChanged();
    });
  }

  /** The control is back where it was before the unsaved edit, which leaves nothing to write. */
  undone(): void {
    if (this.#composing) {
      this.changed();
      return;
    }
    this.binding.act(() => {
      this.#edit = undefined;
      this.#try();
      fire(this.#reread);
    });
  }

  finished(): void {
    this.#finished = true;
    if (this.#typed) this.binding.act(() => fire(this.#reread));
  }

  left(): void {
    this.flush();
    if (this.isText) this.#complaints.ofLostText(this.#reading);
    this.finished();
  }

  composing(active: boolean): void {
    if (active === this.#composing) return;
    this.#composing = active;
    const began = this.#beforeComposing;
    const hadEdit = this.pending;
    if (active) this.changed();
    else this.binding.act(() => this.#endComposition(began));
    this.#beforeComposing = active && !hadEdit ? this.#edit : undefined;
  }

  #endComposition(began: Edit | undefined): void {
    fire(this.#reread);
    if (!this.#edit) return;
    this.#capture();
    const { reading, value } = this.#edit;
    const moved = !samePlaces(reading, this.#reading);
    // One that was cancelled has nothing to set against what was written to the source meanwhile.
    if (began && began.value === value && (moved || !sameInputs(reading, this.#reading))) this.#forget();
    else if (moved) this.#leaveRecord();
    else this.changed();
    if (moved) this.touched = this.edited = false;
  }

  /** Saves an edit that is waiting, unless it waits for `updateSource`. */
  flush(): void {
    if (!unsaved.has(this)) return;
    this.binding.act(() => {
      this.composing(false);
      if (unsaved.has(this)) this.#try();
    });
  }

  /** Takes the target's value to the source now, edited or not. */
  save(cause: EditCause = 'code'): void {
    if (!this.#edit && !this.writable) return;
    this.#capture(cause);
    this.#finished = true;
    this.#try();
  }

  /**
   * The control has gone back to its default. Gives the function that takes that to the source, so that a
   * form can note every control's value before the first write makes other bindings read again.
   */
  restart(): () => void {
    this.discard();
    if (this.writable) this.#capture();
    return () => {
      if (!this.#edit || this.#reading.plan.trigger === 'Explicit') return;
      this.#finished = true;
      this.#try();
      // A field that is back where it opened keeps as quiet as it did then.
      const writes = this.heldWrites;
      if (writes.length && !writes.some(changesSource)) this.discard();
    };
  }

  /** Checks the value as a submit must: an unsaved edit has been checked already, anything else not yet. */
  audit(evenExplicit: boolean): void {
    this.flush();
    if (this.isText) this.#complaints.ofLostText(this.#reading);
    this.touched = true;
    if ((!this.#edit || evenExplicit) && !this.#attempt) this.#try();
    this.stateChanged();
  }

  /** Puts the source's value into the control again, whatever that holds. */
  showAgain(): void {
    fire(this.#reread);
  }

  /** Shows a setter's refusal of a held edit. */
  refuse(message: string): void {
    if (this.#attempt) this.#attempt.refused = true;
    this.errors = [message];
    this.stateChanged();
  }

  /** Its edit group has written. An error that it has now may be the fault of another field. */
  judgeGroupWrite(): void {
    if (!this.valid) this.#objection = 'stands';
  }

  /** Takes such a refusal or error back, as an edit to another field may have removed its cause. */
  forgive(): void {
    if (this.#attempt?.refused) this.#try();
    if (!this.#objection || this.#edit) return;
    this.#objection = 'waived';
    this.errors = [];
    this.stateChanged();
  }

  /** Drops any edit and its errors, and shows the source again. */
  discard(staysTouched = false): void {
    this.#forget();
    this.touched &&= staysTouched;
    this.edited = this.#composing = false;
    fire(this.#reread);
  }

  #try(): void {
    const binding = this.binding;
    const edit = this.#edit;
    this.#cancel();
    const attempt = new Attempt(edit, this.#reading, this.#wayBack, binding.target, () =>
      binding.act(() => fire(this.#reread)),
    );
    this.#attempt = attempt;
    const writes =
      !!edit && (edit.cause !== 'person' || !this.holdsEdits || edit.reading.plan.mode === 'OneWayToSource');
    const { verdict } = attempt;
    if (verdict instanceof Promise) {
      this.errors = [];
      attempt.waiting = verdict.then((said) => binding.act(() => this.#conclude(attempt, said, writes)));
      this.stateChanged();
    } else {
      this.#conclude(attempt, verdict, writes);
    }
  }

  #conclude(attempt: Attempt, messages: readonly string[], writes: boolean): void {
    const current = this.#attempt === attempt;
    if (!current && !attempt.orphaned) return;
    attempt.waiting = undefined;
    const writing = writes && !messages.length;
    // Noted first, because a write to unobserved data makes this binding read again at once.
    if (writing && current) this.#typed = new TypedText(attempt.writes);
    const refusal = writing ? commit(attempt.writes, this.binding.scope) : undefined;
    // Such an error is no objection to the value, but a fault of the markup.
    const cause = refusal?.cause;
    const fault = cause instanceof BindingError && cause.code === 'not-writable' && cause;
    if (fault) this.binding.report(fault);
    if (this.#attempt !== attempt) return;
    this.errors = !refusal ? messages : [fault ? invalidMessage(this.#reading.locale) : refusal.message];
    if (refusal) this.#typed = undefined;
    else if (writing) {
      this.#edit = undefined;
      fire(this.#reread);
    }
    this.stateChanged();
  }

  /** The record is leaving: what was typed for it goes to it, and nowhere else. */
  #leaveRecord(): void {
    if (unsaved.has(this)) this.#try();
    if (this.#attempt?.waiting) this.#attempt.orphaned = true;
    this.#forget();
  }

  #cancel(): void {
    if (this.#timer !== undefined) clearTimeout(this.#timer);
    this.#timer = undefined;
    unsaved.delete(this);
    this.#attempt?.stop?.();
    this.#attempt = undefined;
  }

  #forget(): void {
    this.#cancel();
    this.#edit = this.#typed = this.#objection = undefined;
    this.errors = [];
  }

  end(removed: boolean): void {
    try {
      if (removed) this.#leaveRecord();
    } finally {
      this.#forget();
      for (const stop of this.#stops) stop?.();
    }
  }
}
