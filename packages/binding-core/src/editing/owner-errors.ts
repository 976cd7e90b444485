import { computed, type ReadonlySignal } from '@preact/signals-core';
import { messageOf } from '../base/errors.js';
import { readCount, track, unwrap } from '../base/tracking.js';
import { bounded, findProperty } from '../base/values.js';
import type { Reading } from '../engine/reading.js';
import { isWatchedField } from '../view-model/accessors.js';
import { none, sameInputs, samePlaces } from './compare.js';

/** What the owners of the bound properties say through `getErrors(name)`. */
function errorsFromOwner({ plan, place, children }: Reading): readonly string[] {
  if (!plan.path) return children.flatMap(errorsFromOwner);
  const owner = place?.holder as
    | { getErrors?(name: unknown): string | Iterable<string> | undefined }
    | undefined;
  if (typeof owner?.getErrors !== 'function') return none;
  const messages = unwrap(owner.getErrors(place?.key));
  return (typeof messages === 'string' ? [messages] : [...bounded(messages || [])])
    .filter(Boolean)
    .map(messageOf);
}

/** Whether the app's own setter takes the value, and so may have judged it. */
function hasSetter({ place }: Reading): boolean {
  const property = place && findProperty(place.holder as object, place.key as PropertyKey);
  return !!property?.set && !isWatchedField(property);
}

/**
 * What `getErrors` says of one binding's sources. An answer that was stored, and not computed from the value,
 * is about the value of that time. It does not hold against a corrected one, or the form would stay locked.
 */
export class OwnerErrors {
  /**
   * The last message: the value that it was about, and a computed that gives a new array when anything that
   * `getErrors` read has changed.
   */
  #last: { about: Reading; dependencies: ReadonlySignal<object>; seen: object; text: string } | undefined;

  /** Tracked. */
  about(reading: Reading): readonly string[] {
    const before = readCount();
    const messages = errorsFromOwner(reading);
    const hasDependencies = readCount() > before;
    const last = this.#last;
    if (!messages.length || !hasDependencies) {
      this.#last = undefined;
    } else if (
      last?.text === String(messages) &&
      samePlaces(last.about, reading) &&
      last.dependencies.peek() === last.seen
    ) {
      if (!sameInputs(last.about, reading) && !reading.leaves().some(hasSetter)) return [];
    } else {
      const dependencies = computed(() => errorsFromOwner(reading));
      this.#last = {
        about: reading,
        dependencies,
        seen: track(dependencies) as object,
        text: String(messages),
      };
    }
    return messages;
  }
}
