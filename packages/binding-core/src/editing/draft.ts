import { UnsetValue } from '../base/converter.js';
import { messageOf } from '../base/errors.js';
import type { TargetMembers } from '../base/target-kinds.js';
import { isCollection } from '../base/values.js';
import { canWrite } from '../engine/place.js';
import type { Reading } from '../engine/reading.js';

/** An edit group holds only a person's edit. Rules do not judge the value that a page opened with. */
export type EditCause = 'person' | 'code' | 'opening';

/** What a field held when it was edited. It is read at once, as its options or its record may change later. */
export interface Draft {
  /** The record that it was typed for, and the converters and culture that it was typed under. */
  readonly reading: Reading;
  /** `UnsetValue` if the field could not give one, as with half a date. */
  readonly value: unknown;
  /** Why it could not. */
  readonly error?: string;
  readonly cause: EditCause;
  /** Of two drafts for one property, the later has the higher number. */
  readonly order: number;
}

let drafts = 0;

export function readDraft(target: TargetMembers, reading: Reading, cause: EditCause): Draft {
  const order = ++drafts;
  try {
    return { reading, value: target.read?.(), cause, order };
  } catch (error) {
    return { reading, value: UnsetValue, error: messageOf(error), cause, order };
  }
}

/** Whether a draft has something to save, and only unresolved paths to save it to. */
export function hasNowhereToGo({ reading, value }: Draft): boolean {
  const isBlank =
    value == null || value === '' || value === false || (isCollection(value) && ![...value].length);
  return (
    !isBlank &&
    reading.leaves().every(({ input, place }) => input === UnsetValue && !(place && canWrite(place)))
  );
}
