import { limits } from '../base/limits.js';
import { editCount } from '../base/tracking.js';

declare const setTimeout: (run: () => void, delay: number) => unknown;
declare const clearTimeout: (timer: unknown) => void;

/** How many loads in a row are cut short before the first pause. A few more pauses then settle the matter. */
const loadsBeforePause = limits.restarts - 4;
const shortestPause = 50;
/** A pause that changes have prolonged this many times over ends, and proves nothing. */
const mostPauses = 5;

/** How many loads all queries have started. */
let starts = 0;

/**
 * Tells a load that restarts its own query from typing and polling, which also cut loads short. Nothing says
 * who wrote after an `await`. So after many such loads in a row it holds the next one back for a while: if
 * the changes go on with nothing loading, they are somebody else's.
 */
export class LoopDetector {
  /** How many loads in a row were cut short, and the longest that one of them lasted. */
  #streak = 0;
  #longest = 0;
  #startedAt = 0;
  #edits = 0;
  /** How many of its loaders are running, current or not. */
  #running = 0;
  /** `starts` at its last two loads. */
  #starts: readonly [number, number] = [0, 0];
  /** A loader went on to its end after it was cut short. Such a one may also write during a pause. */
  #ignoresAbort = false;
  #pause: { readonly since: number; readonly timer: unknown } | undefined;

  get #pauseLength(): number {
    return Math.max(shortestPause, 2 * this.#longest);
  }

  started(): void {
    this.#running++;
    this.#starts = [this.#starts[1], ++starts];
    this.#startedAt = Date.now();
    this.#edits = editCount();
  }

  ended(wasCurrent: boolean): void {
    this.#running--;
    if (wasCurrent) this.reset();
    else this.#ignoresAbort = true;
  }

  /** A change has cut the current load short. Gives whether that has happened too often to be chance. */
  cutShort(): boolean {
    // What a person has typed or clicked is never a load's own doing.
    if (this.#edits !== editCount()) this.reset();
    this.#longest = Math.max(this.#longest, Date.now() - this.#startedAt);
    return ++this.#streak >= limits.restarts;
  }

  /** A change has come while the next load was waiting. */
  changedMeanwhile(): void {
    if (!this.#pause) return;
    // Another query's load may have made it, where two share a counter of requests.
    const mayBeALoad = (this.#running > 0 && this.#ignoresAbort) || starts > this.#starts[0] + 1;
    if (!mayBeALoad || this.#edits !== editCount()) this.reset();
  }

  /** Calls `start` now or, if the streak is long, after a pause that typing or polling would have broken. */
  startWhenSafe(start: () => void): void {
    const { since = Date.now(), timer } = this.#pause ?? {};
    clearTimeout(timer);
    const go = (): void => {
      this.#pause = undefined;
      start();
    };
    const isOverdue = Date.now() - since > mostPauses * this.#pauseLength;
    if (isOverdue) this.#streak = loadsBeforePause - 1;
    if (this.#streak < loadsBeforePause) go();
    else this.#pause = { since, timer: setTimeout(go, this.#pauseLength) };
  }

  reset(): void {
    clearTimeout(this.#pause?.timer);
    this.#pause = undefined;
    this.#streak = this.#longest = 0;
  }
}
