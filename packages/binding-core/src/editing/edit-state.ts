// The states of an edit, and the moves between them. `Edit` makes the moves, and the compiler holds it to this list.
import type { Reading } from '../engine/reading.js';
import type { Draft } from './draft.js';
import type { RuleCheck } from './rule-check.js';
import type { Write } from './write-back.js';

/** `writes` are what the draft means for the source. A draft that is yet to be read has those of the one before. */
interface Unwritten {
  readonly draft: Draft;
  readonly writes: readonly Write[];
}

interface States {
  /** The field shows the source. */
  unchanged: object;
  /** An input method is at work. `start` is what the field held then, unless that was an edit already. */
  composing: Unwritten & { readonly start: Draft | undefined };
  /** For a timer, for blur or for `updateSource`. */
  waiting: Unwritten & { readonly timer: unknown };
  /** A rule has yet to answer. */
  checking: Unwritten & { readonly rules: RuleCheck };
  /** By a rule or a setter. Text that cannot be read has no writes, and no rule has seen it. */
  refused: Unwritten & { readonly rules: RuleCheck | undefined; readonly messages: readonly string[] };
  /** It has passed, and waits for its edit group to commit. */
  held: Unwritten & { readonly rules: RuleCheck };
  /** The source has the value, and its rules may yet object. `over` is the source as it was before `writes`. */
  saved: {
    readonly writes: readonly Write[];
    readonly over?: Reading;
    readonly rules: RuleCheck | undefined;
  };
}

export type StateName = keyof States;

/** For each state, those that lead to it. */
export interface Moves {
  /** The edit is dropped: by a cancel, a reset, a write from code, or a later edit of the property. */
  unchanged: StateName;
  composing: StateName;
  /** The field is edited. */
  waiting: StateName;
  /** Its time has come; or the culture has changed, or something that a rule read. */
  checking: 'waiting' | 'checking' | 'refused' | 'held';
  /** Its text cannot be read; a rule objects; a setter throws, at a commit or at once. */
  refused: 'waiting' | 'refused' | 'checking' | 'held' | 'saved';
  held: 'checking';
  /** It is written, at once or by a commit; or the rules are asked about the source's value, as for a submit. */
  saved: 'checking' | 'held' | 'unchanged' | 'saved';
}

type Absent = { readonly [Key in 'draft' | 'writes' | 'rules' | 'timer' | 'messages' | 'over']?: undefined };

export type EditState<Name extends StateName = StateName> = {
  [Each in Name]: { readonly name: Each } & States[Each] & Omit<Absent, keyof States[Each]>;
}[Name];

export const unchanged: EditState<'unchanged'> = { name: 'unchanged' };
