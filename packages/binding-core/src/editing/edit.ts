import { BindingError, messageOf } from '../base/errors.js';
import type { Binding } from '../engine/binding.js';
import type { Reading } from '../engine/reading.js';
import { changesSource, holds, sameInputs, sameLocale } from './compare.js';
import type { Draft } from './draft.js';
import { type EditState, type Moves, type StateName, unchanged } from './edit-state.js';
import { RuleCheck } from './rule-check.js';
import { sourceChecks } from './rules.js';
import { TypedText } from './typed-text.js';
import { writeAll } from './write-all.js';
import { type Check, invalidMessage, type Proposal, type Write } from './write-back.js';
import { samePlace } from './write-place.js';

declare function setTimeout(run: () => void, delay: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** What an edit needs of the field that shows it. */
export interface EditField {
  readonly binding: Binding;
  readonly reading: Reading;
  /** Its properties, which are only compared here. */
  readonly properties: readonly (object | undefined)[];
  /** The edit group that holds its edits. */
  readonly group: object | undefined;
  /** Throws an error for the person who typed if the draft cannot be read. */
  propose(draft: Draft): Proposal;
  /** The edit is in another state. */
  editStateChanged(): void;
  /** Runs code for a timer or a late answer, and shows the outcome. */
  update(run: () => void): void;
  showAgain(): void;
  flush(): void;
}

/**
 * What has happened to a property since it was last committed: a draft on its way to the source, and its errors.
 * It outlives its field, and passes to the next that shows the property. A field that nobody has touched has none.
 */
export class Edit {
  /** Its errors show. An edit or a submit sets this, and so does a message from a server. */
  touched = false;
  /** It makes a form `dirty`. Only a person's edit sets this, until the next submit or reset. */
  edited = false;
  /**
   * Set from a commit's write until the model accepts it. It is `written` at first, and `invalid` if `getErrors` then
   * objects to this field, as to an end date before the start date. That becomes `cleared` at the next edit of any
   * field, since correcting the start date mends it too.
   */
  unacceptedCommit: 'written' | 'invalid' | 'cleared' | undefined;
  /** What it has written since the last commit, each with the value from before the first time. */
  written: readonly Write[] = [];
  #state: EditState = unchanged;
  #text: TypedText | undefined;

  constructor(public field: EditField) {}

  get state(): EditState {
    return this.#state;
  }

  /** Why the draft was refused, or what the rules say of the source's value. */
  get messages(): readonly string[] {
    const { messages, rules } = this.#state;
    return messages ?? rules?.messages ?? [];
  }

  /** It has a draft that a person could tell from the source's value. */
  get differs(): boolean {
    const { name, draft, writes } = this.#state;
    return !!draft && ((name !== 'held' && name !== 'checking') || writes.some(changesSource));
  }

  #move<To extends StateName>(from: EditState<Moves[To]>, to: EditState<To> & { name: To }): void {
    const next = to as EditState;
    const last = from as EditState;
    if (last.timer !== undefined) clearTimeout(last.timer);
    if (last.rules !== next.rules) last.rules?.stop?.();
    this.#state = next;
    this.field.editStateChanged();
  }

  /**
   * The writes of the last draft that was parsed. Other fields of the property show those until the new draft has
   * been parsed too.
   */
  get #unwritten(): readonly Write[] {
    return this.#state.draft ? this.#state.writes : [];
  }

  compose(draft: Draft): void {
    const state = this.#state;
    const start = state.name === 'composing' ? state.start : state.draft ? undefined : draft;
    this.#move(state, { name: 'composing', draft, writes: this.#unwritten, start });
  }

  /** Takes a new draft. After `delay`, if there is one, its field is flushed. */
  wait(draft: Draft, delay = 0): void {
    const timer = delay ? setTimeout(() => this.field.flush(), delay) : undefined;
    this.#text = new TypedText(draft.reading);
    this.#move(this.#state, { name: 'waiting', draft, writes: this.#unwritten, timer });
  }

  /**
   * Notes that typing is over. Gives whether the text has been saved, and can now be reformatted, as `5` is to
   * `$5.00`.
   */
  finish(): boolean {
    if (this.#text) this.#text.isFinished = true;
    return !!this.#text && !this.#state.draft;
  }

  /** Reads a draft that is waiting, asks its rules, and then writes, holds or refuses it. */
  check(): void {
    const state = this.#state;
    if (state.name === 'waiting') this.#parse(state, state.draft);
  }

  #parse(state: EditState<'waiting' | 'refused'>, draft: Draft): void {
    let proposal: Proposal;
    try {
      proposal = this.field.propose(draft);
    } catch (error) {
      const messages = [messageOf(error) || this.#invalid];
      this.#move(state, { name: 'refused', draft, writes: [], rules: undefined, messages });
      return;
    }
    this.#runRules(state, draft, proposal.writes, draft.cause === 'opening' ? [] : proposal.checks);
  }

  get #invalid(): string {
    return invalidMessage(this.field.reading.locale);
  }

  #rulesFor(checks: readonly Check[]): RuleCheck {
    return new RuleCheck(checks, this.#invalid, {
      // The rules run again in `sourceReread`, and not here, since the same change may have replaced the value or the
      // record.
      onStale: () => this.field.binding.act(() => this.field.showAgain()),
      onAnswer: () => this.field.update(() => this.#applyRuleResult()),
    });
  }

  #runRules(
    state: EditState<Moves['checking']>,
    draft: Draft,
    writes: readonly Write[],
    checks: readonly Check[],
  ): void {
    const rules = this.#rulesFor(checks);
    // A rule is the app's code, and may have ended the edit.
    if (state !== this.#state) return void rules.stop?.();
    this.#move(state, { name: 'checking', draft, writes, rules });
    this.field.showAgain();
    this.#applyRuleResult();
  }

  #isToBeHeld({ cause, reading }: Draft): boolean {
    return cause === 'person' && (reading.plan.trigger === 'Explicit' || !!this.field.group);
  }

  #applyRuleResult(): void {
    const state = this.#state;
    if (state.name !== 'checking' || state.rules.answer) return;
    const { draft, writes, rules } = state;
    const { messages } = rules;
    if (messages.length) this.#move(state, { name: 'refused', draft, writes, rules, messages });
    else if (writes.length && this.#isToBeHeld(draft)) this.#move(state, { ...state, name: 'held' });
    else this.#write(state);
  }

  #write(state: EditState<'checking'>): void {
    const { draft, writes, rules } = state;
    const { binding, reading } = this.field;
    const saved = { name: 'saved', writes, over: reading, rules } as const;
    // Moved first, because a setter may have the binding read again at once.
    this.#move(state, saved);
    this.field.showAgain();
    const refusal = writeAll(writes, binding.scope);
    if (!refusal) {
      if (draft.cause === 'person') this.#noteWritten(writes, this.written);
      return;
    }
    // A `not-writable` error is the developer's to mend, as when a control edits a one-way input. The person sees
    // only the general message.
    const { cause } = refusal;
    const isFault = cause instanceof BindingError && cause.code === 'not-writable';
    if (isFault) binding.report(cause);
    const messages = [isFault ? this.#invalid : refusal.message];
    if (this.#state === saved) this.#move(saved, { name: 'refused', draft, writes, rules, messages });
  }

  #noteWritten(writes: readonly Write[], earlier: readonly Write[]): void {
    this.written = writes.map((write) => ({
      ...write,
      before: (earlier.find(({ place }) => samePlace(place, write.place)) ?? write).before,
    }));
  }

  /** Its group has written what it held. `earlier` is what a refused commit wrote to the same properties. */
  committed(earlier: readonly Write[]): void {
    const state = this.#state;
    if (state.name !== 'held') return;
    this.#text = undefined;
    this.#noteWritten(state.writes, earlier);
    this.unacceptedCommit = 'written';
    this.#move(state, { name: 'saved', writes: state.writes, over: this.field.reading, rules: undefined });
  }

  /** A setter threw when its group wrote what it held. */
  refuse(message: string): void {
    const state = this.#state;
    if (state.name === 'held') this.#move(state, { ...state, name: 'refused', messages: [message] });
  }

  /** Asks the rules about the source's value, unless it is known what they say. */
  validateSource(again = false): void {
    const state = this.#state;
    if (state.draft || (state.rules && !again)) return;
    const rules = this.#rulesFor(sourceChecks(this.field.reading));
    if (state === this.#state) this.#move(state, { writes: [], ...state, name: 'saved', rules });
  }

  /** Takes back an error that an edit of another field may have mended: a setter's, or that of a refused commit. */
  clearGroupError(): void {
    const state = this.#state;
    if (state.name === 'refused' && state.rules && !state.rules.messages.length) this.#checkAgain();
    else if (this.unacceptedCommit === 'invalid' && !state.draft) this.unacceptedCommit = 'cleared';
  }

  /** A draft that has been read keeps its value, whatever the culture is now. One that could not be is read anew. */
  #checkAgain(): void {
    const state = this.#state;
    if (state.name === 'unchanged' || state.name === 'composing') return;
    if (state.name === 'waiting') this.check();
    else if (state.name === 'saved') this.validateSource(true);
    else if (state.rules) this.#runRules(state, state.draft, state.writes, state.rules.checks);
    else if (state.name === 'refused') {
      this.#text = new TypedText(this.field.reading);
      this.#parse(state, { ...state.draft, reading: this.field.reading });
    }
  }

  /** The same record has been read again. */
  sourceReread(previous: Reading, reading: Reading): void {
    const { name, writes, over, rules, draft } = this.#state;
    if (name === 'composing') return;
    const isOwnWrite = over === previous && !!writes?.length;
    // A setter that clamps or trims has still written what a person typed.
    if (isOwnWrite ? !writes.every((write) => holds(reading, write)) : !sameInputs(previous, reading)) {
      if (isOwnWrite) this.drop();
      else this.clear();
    } else if (rules?.isStale || !sameLocale(previous, reading)) {
      if (draft || this.touched) this.#checkAgain();
      else this.drop();
    }
  }

  /** Whether the field must go on showing what was typed, and not `value`. */
  keepsText(reading: Reading, value: unknown): boolean {
    const { name, draft, writes } = this.#state;
    if (name === 'composing' || name === 'waiting' || (draft && !writes.length)) return true;
    const text = this.#text;
    if (!text?.means(reading, value) || (!draft && text.isFinished)) this.#text = undefined;
    return !!this.#text;
  }

  /** Passes to another field for the same properties. `reading` is how that reads them, and `last` how this did. */
  passTo(field: EditField, last: Reading, reading: Reading): void {
    const [from, to] = [last.leaves(), reading.leaves()];
    // A binding to `.` writes to its row's scope. The new field stands in another row, so each write is pointed at
    // that one.
    const relocated = (writes: readonly Write[]): Write[] =>
      writes.map((write) => ({
        ...write,
        place: to[from.findIndex(({ place }) => samePlace(place, write.place))]?.place ?? write.place,
      }));
    const state = this.#state;
    this.field = field;
    this.written = relocated(this.written);
    if (!state.draft) this.#text = undefined;
    if (!state.writes) return;
    const draft = state.draft && sameLocale(last, reading) ? { ...state.draft, reading } : state.draft;
    this.#state = { ...state, draft, writes: relocated(state.writes) } as EditState;
    field.editStateChanged();
  }

  /** Drops the draft, and what the rules said. */
  drop(): void {
    this.#text = undefined;
    if (this.#state !== unchanged) this.#move(this.#state, unchanged);
  }

  /**
   * Forgets the draft and its errors. It is for when code or another field has written the property, so that they are
   * about an old value.
   */
  clear(): void {
    this.touched = false;
    this.unacceptedCommit = undefined;
    this.written = [];
    this.drop();
  }

  /** No field will show it again. A draft that waits for a rule, and for no group, is still written if it passes. */
  abandon(): void {
    const state = this.#state;
    const { binding } = this.field;
    if (state.name === 'checking' && !this.#isToBeHeld(state.draft))
      state.rules.answer?.then(() =>
        binding.act(() => state.rules.messages.length || writeAll(state.writes, binding.scope)),
      );
    this.clear();
  }
}
