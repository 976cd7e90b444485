import type { Editor } from '@bindloom/binding-core/internal';
import { listen } from '../page/nodes.js';

/** A submit whose handler is still at work. The server's reply will be about the form as it was sent. */
export class PendingSubmit {
  #isOver = false;
  #wasUsed = false;
  #hasOtherRows = false;

  constructor(form: HTMLFormElement, work: PromiseLike<unknown>) {
    const stop = listen(form, 'click keydown', () => (this.#wasUsed = true), true);
    const end = (): void => {
      this.#isOver = true;
      stop();
    };
    work.then(end, end);
  }

  /**
   * A field came or went. After a click or a key, a person has changed the rows, so the indexes in the reply are out
   * of date. Otherwise the handler did it, and knows the new rows.
   */
  fieldsChanged(): void {
    this.#hasOtherRows ||= this.#wasUsed;
  }

  /** Whether the field has been edited since, or its row may have another index. */
  isOutdated({ edit, binding }: Editor): boolean {
    return !this.#isOver && (!!edit?.edited || (this.#hasOtherRows && !!binding.declaration.repeated));
  }
}
