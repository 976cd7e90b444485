// Code that never asked to be watched may write while it is read: a getter fills a cache, counts its calls
// or sorts in place. Others must hear of that, but it must not become a cycle.
import { batch } from '@preact/signals-core';
import { currentReader, fire, nextRound, type Trigger } from '../base/tracking.js';
import { isBeingRead, markAsSeen } from './signals-internals.js';

/** The triggers that have been fired by such a write, in the update that is under way. */
const echoed = /* @__PURE__ */ new Set<Trigger>();
/** How many rounds that update has had since its first echo, and which of them had the last. */
let round = 0;
let lastEcho = 0;

/** A getter that makes a new object to write to each time would fire a new trigger each time. */
const mostRounds = 8;

/** Empties `echoed` once a few rounds of the update have passed without another echo. */
function forgetWhenQuiet(): void {
  if (round++ < lastEcho + 3) {
    nextRound(forgetWhenQuiet);
    return;
  }
  echoed.clear();
  round = 0;
}

/** Fires a trigger. A reader's own write does not wake that reader, and wakes others once in an update. */
export function announce(source: Trigger | undefined): void {
  if (!source || !(isBeingRead(source) || currentReader())) {
    fire(source);
  } else if (!echoed.has(source) && round < mostRounds) {
    batch(() => {
      fire(source);
      markAsSeen(source);
      lastEcho = round;
      if (echoed.add(source).size === 1) forgetWhenQuiet();
    });
  }
}
