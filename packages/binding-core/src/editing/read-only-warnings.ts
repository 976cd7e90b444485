import type { Binding } from '../engine/binding.js';
import type { Reading } from '../engine/reading.js';
import { whyReadOnly } from './write-back.js';

/** Tells the developer, once, that a binding takes edits which it cannot write. */
export class ReadOnlyWarnings {
  /** What the source gave when a person last changed a field that cannot write to it. */
  typedOver: Reading | undefined;
  readonly #binding: Binding;
  #hasWarned = false;

  constructor(binding: Binding) {
    this.#binding = binding;
  }

  /** A mode that was asked for must be possible. */
  checkMode(reading: Reading): void {
    const { mode } = reading.plan;
    const reason = mode !== 'Default' && this.#reason(reading);
    if (!reason) return;
    const message = `It cannot be ${mode}: ${reason}. Use Mode=OneWay.`;
    this.#report(message);
  }

  /**
   * Warns of text that was typed over a getter. It runs on blur, since until then an `on.input` handler may still
   * save the text.
   */
  checkLostText(reading: Reading): void {
    const reason = this.typedOver === reading && this.#reason(reading);
    if (!reason) return;
    const message = `What was typed here is not saved: ${reason}. Make the field readonly, or use Mode=OneWay.`;
    this.#report(message);
  }

  #reason(reading: Reading): string | undefined {
    return this.#hasWarned ? undefined : whyReadOnly(reading);
  }

  #report(message: string): void {
    this.#hasWarned = true;
    this.#binding.report({ code: 'not-writable', message });
  }
}
