import { effect, untracked } from '@preact/signals-core';
import { UnsetValue } from '../converter.js';
import { type Fault, faultOf } from '../diagnostics.js';
import type { Plan, Site } from '../engine/plan.js';
import type { Reading } from '../engine/reading.js';
import { messageOf } from '../errors.js';
import { samePlace } from '../paths/place.js';
import type { Edits, Target } from '../target.js';
import { sameValue } from '../view-model/changes.js';
import { fire, track, trigger } from '../view-model/tracking.js';
import { commit } from './commit.js';
import { judge, ownerErrors, resolveRules, standingChecks, type Verdict } from './rules.js';
import { invalidMessage, obstacle, WayBack, type Write } from './write-back.js';

declare function setTimeout(run: () => void, delay: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** What an editor needs of its binding. */
export interface Edited extends Site {
  readonly declaration: { readonly plan: Plan };
  readonly target: Target;
  readonly holdsEdits: boolean;
  act(run: () => void): void;
  report(fault: Fault): void;
  editStateChanged(): void;
}

/** One try at saving an edit, or at checking the source's value. A newer one takes its place. */
interface Attempt {
  writes: readonly Write[];
  /** Set while a rule has yet to answer. */
  waiting?: Promise<void>;
  /** Its record has left the screen. It is still written if it passes. */
  orphaned?: boolean;
  /** Stops watching the signals that the rules read. */
  stop?: () => void;
}

/** Editors whose edit waits for a timer, for blur or for the end of a composition. */
const unsaved = /* @__PURE__ */ new Set<Editor>();

/** Saves every waiting edit, as is done before a command runs. */
export function flushEdits(): void {
  for (const editor of [...unsaved]) editor.flush();
}

function samePlaces(a: Reading, b: Reading): boolean {
  return everyLeaf(a, b, (x, y) => samePlace(x.place, y.place));
}

function sameInputs(a: Reading, b: Reading): boolean {
  return everyLeaf(a, b, (x, y) => sameValue(x.input, y.input));
}

function everyLeaf(a: Reading, b: Reading, alike: (a: Reading, b: Reading) => boolean): boolean {
  const [these, those] = [a.leaves(), b.leaves()];
  return these.length === those.length && these.every((leaf, index) => alike(leaf, those[index] as Reading));
}

/** The half of a binding that takes edits to the source, and decides when the source may overwrite them. */
export class Editor implements Edits {
  /** Why the last edit, or check, failed. */
  errors: readonly string[] = [];
  /** A person has edited this record here, or its errors were asked for or have changed. */
  touched = false;
  /** A person has edited this record here since the form was last submitted or reset. */
  edited = false;

  readonly #binding: Edited;
  readonly #wayBack: WayBack;
  /** Makes the binding read again even if the source did not change, as after a refused value. */
  readonly #reread = trigger();
  readonly #stopListening: (() => void) | undefined;
  #reading!: Reading;
  #incoming!: readonly [Reading, readonly string[]];
  /** The reading that the unsaved edit was typed for. */
  #edit: Reading | undefined;
  #attempt: Attempt | undefined;
  /** What the text on screen has written, and how the source then looked. Meanwhile the text is left alone. */
  #typed: { readonly writes: readonly Write[]; shownAs?: readonly [unknown] } | undefined;
  #said: readonly string[] = [];
  #timer: unknown;
  #composing = false;
  #finished = false;
  #complained = false;

  constructor(binding: Edited) {
    this.#binding = binding;
    this.#wayBack = new WayBack(binding.scope.environment.formatter);
    this.#stopListening = binding.target.listen?.(this);
  }

  /** What `getErrors` says. That is about the source's value, so an unsaved edit makes it moot. */
  get ownerErrors(): readonly string[] {
    return this.#edit ? [] : this.#said;
  }

  get writable(): boolean {
    return !obstacle(this.#reading);
  }

  /** The writes of an edit that passed its checks but is being held. */
  get heldWrites(): readonly Write[] {
    return (this.#edit && this.#attempt?.writes) || [];
  }

  /** The control holds something that the source does not. */
  get dirty(): boolean {
    if (!this.#edit) return false;
    const unchecked = unsaved.has(this) || !this.#attempt || this.errors.length > 0;
    return (
      unchecked ||
      this.heldWrites.some(
        ({ value, before }) => !sameValue(value, before) && (value !== '' || before != null),
      )
    );
  }

  get waiting(): Promise<void> | undefined {
    return this.#attempt?.waiting;
  }

  /** Tracked. An untouched value must pass its quick rules too, though no error is shown for it. */
  get valid(): boolean {
    if (this.errors.length || this.ownerErrors.length || this.waiting) return false;
    return !!this.#edit || !(judge(standingChecks(this.#reading), '-', true) as string[]).length;
  }

  /** Whether another editor writes to the same places. */
  sharesSourceWith(other: Editor): boolean {
    return samePlaces(this.#reading, other.#reading);
  }

  /** The tracked half of an update. */
  observe(reading: Reading): void {
    track(this.#reread);
    let said: readonly string[] = [];
    try {
      resolveRules(reading, this.#binding);
      said = ownerErrors(reading);
    } catch (error) {
      this.#binding.fault(faultOf(error, 'source-threw', 'getErrors threw'));
    }
    this.#incoming = [reading, said];
  }

  /** The untracked half: whether the value that was just read may replace what the control holds. */
  yieldsTo(value: unknown): boolean {
    const [reading, said] = this.#incoming;
    const previous = this.#reading as Reading | undefined;
    const moved = !previous || !samePlaces(previous, reading);
    const { mode } = reading.plan;
    const blocked = mode !== 'Default' && !this.#complained && obstacle(reading);
    if (blocked) {
      this.#complained = true;
      this.#binding.report({
        code: 'not-writable',
        message: `It cannot be ${mode}: ${blocked}. Use Mode=OneWay.`,
      });
    }
    if (moved) this.touched = this.edited = false;
    else if (String(said) !== String(this.#said)) this.touched = true;
    this.#said = said;
    this.#reading = reading;

    if (this.#composing) {
      // Unfinished text stays, whatever happens; at its end it goes to the record that it was typed for.
    } else if (moved) {
      this.#leaveRecord();
    } else if (!sameInputs(previous, reading) && !this.#isEcho(reading)) {
      this.#forget();
    } else if (this.#edit) {
      this.#edit = reading;
    }
    this.#wayBack.remember(reading);
    if (moved && mode === 'OneWayToSource' && !this.#composing) this.save();
    this.#binding.editStateChanged();
    return !this.#edit && !this.#composing && !this.#keepsTypedText(reading, value);
  }

  /** Whether the source holds just what was last typed. */
  #isEcho(reading: Reading): boolean {
    const leaves = reading.leaves();
    const holds = ({ place, value }: Write): boolean =>
      leaves.some((leaf) => samePlace(leaf.place, place) && sameValue(leaf.input, value));
    return !!this.#typed && !this.#typed.shownAs && this.#typed.writes.every(holds);
  }

  #keepsTypedText(reading: Reading, value: unknown): boolean {
    const typed = this.#typed;
    if (!typed) return false;
    if (this.#isEcho(reading)) typed.shownAs = [value];
    if (this.#finished || !typed.shownAs || !sameValue(typed.shownAs[0], value)) this.#typed = undefined;
    return !!this.#typed;
  }

  changed(): void {
    this.#binding.act(() => {
      if (!this.#edit && !this.writable) return this.#binding.editStateChanged();
      const { trigger: when, delay } = this.#reading.plan;
      this.#edit ??= this.#reading;
      this.#finished = false;
      this.touched = this.edited = true;
      this.errors = [];
      this.#cancel();
      if (when !== 'Explicit') unsaved.add(this);
      if (!this.#composing && when !== 'Explicit' && when !== 'LostFocus') {
        if (delay) this.#timer = setTimeout(() => this.flush(), delay);
        else return this.#try();
      }
      this.#binding.editStateChanged();
    });
  }

  finished(): void {
    this.#finished = true;
    if (this.#typed) this.#binding.act(() => fire(this.#reread));
  }

  left(): void {
    this.flush();
    this.finished();
  }

  composing(active: boolean): void {
    if (active === this.#composing) return;
    this.#composing = active;
    if (active) {
      this.changed();
      return;
    }
    const typedFor = this.#edit;
    this.#binding.act(() => {
      if (typedFor && !samePlaces(typedFor, this.#reading)) this.#leaveRecord();
      else this.changed();
      fire(this.#reread);
    });
  }

  /** Saves an edit that is waiting, unless it waits for `updateSource`. */
  flush(): void {
    if (!unsaved.has(this)) return;
    this.#binding.act(() => {
      this.composing(false);
      if (unsaved.has(this)) this.#try();
    });
  }

  /** Takes the target's value to the source now, edited or not. */
  save(): void {
    if (!this.#edit && !this.writable) return;
    this.#edit ??= this.#reading;
    this.#finished = true;
    this.#try();
  }

  /** Checks the value as a submit must: an unsaved edit has been checked already, anything else not yet. */
  audit(evenExplicit: boolean): void {
    this.flush();
    this.touched = true;
    if ((!this.#edit || evenExplicit) && !this.#attempt && this.writable) this.#try();
    this.#binding.editStateChanged();
  }

  /** Shows a setter's refusal of a held edit. */
  refuse(message: string): void {
    this.errors = [message];
    this.#binding.editStateChanged();
  }

  /** Drops any edit and its errors, and shows the source again. */
  discard(staysTouched = false): void {
    this.#forget();
    this.touched &&= staysTouched;
    this.edited = this.#composing = false;
    fire(this.#reread);
  }

  #try(): void {
    const binding = this.#binding;
    const edit = this.#edit;
    this.#cancel();
    const attempt: Attempt = { writes: [] };
    this.#attempt = attempt;
    let verdict: Verdict | undefined;
    // A rule may compare with another field. When that changes, the verdict may too.
    attempt.stop = effect(() => {
      if (verdict) untracked(() => this.#attempt === attempt && binding.act(() => this.#try()));
      else verdict = this.#judge(edit, attempt);
    });
    const held = binding.holdsEdits && this.#reading.plan.mode !== 'OneWayToSource';
    const conclude = (messages: readonly string[]): void => {
      const current = this.#attempt === attempt;
      if (!current && !attempt.orphaned) return;
      attempt.waiting = undefined;
      const writing = edit && !held && !messages.length;
      // Noted first, because a write to unobserved data makes this binding read again at once.
      if (writing && current) this.#typed = { writes: attempt.writes };
      const refusal = writing ? commit(attempt.writes, binding.scope) : undefined;
      if (!current || this.#attempt !== attempt) return;
      this.errors = refusal ? [refusal.message] : messages;
      if (refusal) this.#typed = undefined;
      else if (writing) {
        this.#edit = undefined;
        fire(this.#reread);
      }
      binding.editStateChanged();
    };
    if (!(verdict instanceof Promise)) {
      conclude(verdict ?? []);
      return;
    }
    this.errors = [];
    attempt.waiting = verdict.then((messages) => binding.act(() => conclude(messages)));
    binding.editStateChanged();
  }

  #judge(edit: Reading | undefined, attempt: Attempt): Verdict {
    const { target } = this.#binding;
    const invalid = invalidMessage(this.#reading.locale);
    if (!edit) return judge(standingChecks(this.#reading), invalid);
    try {
      const value = untracked(() => target.read?.());
      if (value === UnsetValue) return [invalid];
      const { writes, checks } = untracked(() => this.#wayBack.propose(edit, value, target));
      attempt.writes = writes;
      return judge(checks, invalid);
    } catch (error) {
      return [messageOf(error) || invalid];
    }
  }

  /** The record is leaving: what was typed for it goes to it, and nowhere else. */
  #leaveRecord(): void {
    if (unsaved.has(this)) this.#try();
    if (this.#attempt?.waiting) this.#attempt.orphaned = true;
    this.#forget();
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    unsaved.delete(this);
    this.#attempt?.stop?.();
    this.#attempt = undefined;
  }

  #forget(): void {
    this.#cancel();
    this.#edit = this.#typed = undefined;
    this.errors = [];
  }

  end(removed: boolean): void {
    try {
      if (removed) this.#leaveRecord();
    } finally {
      this.#forget();
      this.#stopListening?.();
    }
  }
}
