import { watchOnce } from '../base/watch-once.js';
import { type RuleMessages, runRules } from './run-rules.js';
import type { Check } from './write-back.js';

/** One run of a value through its rules. */
export class RuleCheck {
  /** Those of the first rule that failed. */
  messages: readonly string[] = [];
  /** Set while a rule has yet to answer. */
  answer: Promise<void> | undefined;
  /** Something that a rule read has changed, so its verdict may have too. */
  isStale = false;
  readonly stop: (() => void) | undefined;

  /** `invalid` is the message for a rule that gives none. The caller is untracked. */
  constructor(
    readonly checks: readonly Check[],
    invalid: string,
    listener: { onStale(): void; onAnswer(): void },
  ) {
    if (!checks.length) return;
    let verdict = [] as RuleMessages;
    this.stop = watchOnce(
      () => {
        verdict = runRules(checks, invalid);
      },
      () => {
        this.isStale = true;
        listener.onStale();
      },
    );
    if (!(verdict instanceof Promise)) this.messages = verdict;
    else
      this.answer = verdict.then((messages) => {
        this.messages = messages;
        this.answer = undefined;
        listener.onAnswer();
      });
  }
}
