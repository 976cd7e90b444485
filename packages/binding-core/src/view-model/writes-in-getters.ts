// A getter may write while it is read: it fills a cache, counts its calls or sorts in place. Other bindings must see
// that write, but two such getters must not wake each other without end.
import { batch } from '@preact/signals-core';
import { currentBinding, fire, nextRound, type Trigger } from '../base/tracking.js';
import { isBeingRead, markAsSeen } from './signals-internals.js';

/** The triggers that have been fired by such a write, in the update that is under way. */
const firedInUpdate = /* @__PURE__ */ new Set<Trigger>();
/** How many rounds the update has had since the first such write, and the round of the last one. */
let round = 0;
let lastFiredRound = 0;

/** A getter that makes a new object to write to each time would fire a new trigger each time. */
const mostRounds = 8;
/**
 * How many rounds without such a write count as settled. One is too few, since a round may only schedule work with
 * `nextRound`.
 */
const quietRounds = 3;

/** Empties `firedInUpdate` once the update has settled, so that the next update passes such writes on again. */
function forgetWhenQuiet(): void {
  if (round++ < lastFiredRound + quietRounds) {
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
