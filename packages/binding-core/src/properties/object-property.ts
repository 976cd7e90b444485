import { effect, Signal, untracked } from '@preact/signals-core';
import type { Edits, Target } from '../base/target.js';
import { unwrap } from '../base/tracking.js';
import { ChangeDetector } from '../editing/change-detector.js';
import { checkKey } from '../engine/members.js';
import { changesOf, sameValue } from '../view-model/changes.js';
import { isWatchable, watchMember } from '../view-model/watch.js';

const Unreadable: unique symbol = /* @__PURE__ */ Symbol();

/** A property of any object, or the signal that it holds. */
export class ObjectProperty implements Target {
  readonly #object: Record<string, unknown>;
  readonly #key: string;
  readonly #original: unknown;
  protected detector: ChangeDetector | undefined;

  constructor(object: object, key: string) {
    this.#object = object as Record<string, unknown>;
    this.#key = key;
    const value = this.#peek();
    this.#original = value === Unreadable ? undefined : value;
  }

  /** The value, or `Unreadable`. The way back reads it again, and makes the throw a validation error. */
  #peek(): unknown {
    try {
      return this.read();
    } catch {
      return Unreadable;
    }
  }

  read(): unknown {
    return unwrap(this.#object[this.#key]);
  }

  write(value: unknown): void {
    if (sameValue(value, this.read())) return;
    const held = this.#object[checkKey(this.#key)];
    if (held instanceof Signal) held.value = value;
    else this.#object[this.#key] = value;
    this.detector?.shown();
  }

  reset(): void {
    this.write(this.#original);
  }

  listen(edits: Edits): () => void {
    if (isWatchable(this.#object) && !Array.isArray(this.#object))
      watchMember(this.#object, this.#key, changesOf(this.#object));
    // Boxed, so that an array is compared as one value, and not by its items.
    const detector = new ChangeDetector({ snapshot: () => [this.#peek()] }, edits);
    this.detector = detector;
    return effect(() => {
      this.#peek();
      untracked(() => detector.check());
    });
  }
}
