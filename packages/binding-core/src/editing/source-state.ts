import { UnsetValue } from '../base/converter.js';
import { faultOf } from '../base/diagnostics.js';
import type { Reading } from '../engine/reading.js';
import { itemsIn, none, sameItems, samePlaces } from './compare.js';
import type { OwnerErrors } from './owner-errors.js';
import { type BoundField, type Properties, propertiesOf } from './property.js';
import { valueAfter } from './proposed.js';
import { resolveRules } from './rules.js';
import { proposedFor } from './shared-edits.js';
import { invalidMessage, type Write } from './write-back.js';

/** What one run of an editable binding found. */
export class SourceState {
  /** The same array for as long as the record is. */
  readonly properties: Properties;
  /** What `getErrors` says. */
  readonly modelErrors: readonly string[];
  /** The unwritten values that the field is to show. */
  readonly proposed: readonly Write[];
  /** The binding's value with those in place; `UnsetValue` if there are none, or it cannot be worked out. */
  readonly proposedValue: unknown = UnsetValue;

  /** Tracked. */
  constructor(
    readonly reading: Reading,
    field: BoundField,
    last: SourceState | undefined,
    owner: OwnerErrors,
  ) {
    const { binding } = field;
    this.properties = last && samePlaces(last.reading, reading) ? last.properties : propertiesOf(reading);
    try {
      resolveRules(reading, binding);
      this.modelErrors = owner.about(reading);
    } catch (error) {
      binding.fault(faultOf(error, 'source-threw', 'getErrors threw'));
      // A value that could not be checked has not passed.
      this.modelErrors = [invalidMessage(reading.locale)];
    }
    this.proposed = proposedFor(field, this.properties);
    if (this.proposed.length) this.proposedValue = valueAfter(this.proposed, reading, binding);
  }

  /** What `setErrors` says. */
  get serverErrors(): readonly string[] {
    let messages: readonly string[] = none;
    for (const property of this.properties)
      if (property?.serverError) messages = [...messages, ...property.serverError.messages];
    return messages;
  }

  /** Ends what a server said of another value than the source has now. */
  endOutdatedErrors(): void {
    if (this.serverErrors === none) return;
    for (const [index, { input }] of this.reading.leaves().entries()) {
      const property = this.properties[index];
      if (property?.serverError && !sameItems(property.serverError.about, itemsIn(input)))
        property.serverError = undefined;
    }
  }

  /** Takes over what a server said to another field, whose properties may be the slots of another row. */
  inheritErrors(from: SourceState): void {
    for (const [index, property] of this.properties.entries())
      if (property) property.serverError ??= from.properties[index]?.serverError;
  }
}
