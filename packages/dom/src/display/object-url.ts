import { isBlob } from './kinds.js';

/** The address of the `Blob` that a target shows. */
export class ObjectUrl {
  #blob: Blob | undefined;
  #url = '';

  /** Gives a blob's URL, or any other value as it is, and revokes the URL that this replaces. */
  for(value: unknown): unknown {
    if (this.#blob && value !== this.#blob) URL.revokeObjectURL(this.#url);
    if (isBlob(value) && value !== this.#blob) this.#url = URL.createObjectURL(value);
    this.#blob = isBlob(value) ? value : undefined;
    return this.#blob ? this.#url : value;
  }
}
