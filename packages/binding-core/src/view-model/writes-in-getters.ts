// Code that never asked to be watched may write while it is read: a getter fills a cache, counts its calls
// or sorts in place. Others must hear of that, but it must not become a cycle.
import { batch } from '@preact/signals-core';
import { currentBinding, fire, nextRound, type Trigger } from '../base/tracking.js';
import { isBeingRead, markAsSeen } from './signals-internals.js';

/** The triggers that have been fired by such a write, in the update that is under way. */
const firedInUpdate = /* @__PURE__ */ new Set<Trigger>();
/** How many rounds that update has had since its first echo, and which of them had the last. */
let round = 0;
let lastFiredRound = 0;

/** A getter that makes a new object to write to each time would fire a new trigger each time. */
const mostRounds = 8;

/** Empties `echoed` once a few rounds of the update have passed without another echo. */
function forgetWhenQuiet(): void {
  if (round++ < lastFiredRound + 3) {
    nextRound(forgetWhenQuiet);
    return;
  }
  firedInUpdate.clear();
  round = 0;
}

/** Fires a trigger. A reader's own write does not wake that reader, and wakes others once in an update. */
export function fireWithoutLooping(source: Trigger | undefined): void {
  if (!source || !(isBeingRead(source) || currentBinding())) {
    fire(source);
  } else if (!firedInUpdate.has(source) && round < mostRounds) {
    batch(() => {
      fire(source);
      markAsSeen(source);
      lastFiredRound = round;
      if (firedInUpdate.add(source).size === 1) forgetWhenQuiet();
    });
  }
}
