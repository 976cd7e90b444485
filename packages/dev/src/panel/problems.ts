// The page's diagnostics since it loaded, whether they went to the console or to the app.
import { elementsIn } from '@bindloom/inspector';
import type { Diagnostic } from 'bindloom';

const maxProblems = 100;

/** A diagnostic. It does not keep its element alive. */
export class Problem {
  readonly code: string;
  readonly severity: string;
  readonly message: string;
  readonly #element: WeakRef<Element> | undefined;
  readonly #written: readonly [tag: string, attribute: string, text: string] | undefined;

  constructor({ code, severity, message, element, attribute = '' }: Diagnostic) {
    this.code = code;
    this.severity = severity;
    this.message = message;
    this.#element = element && new WeakRef(element);
    const text = element && Element.prototype.getAttribute.call(element, attribute);
    this.#written = element && typeof text === 'string' ? [element.localName, attribute, text] : undefined;
  }

  /** Its element; or, if that is in a template or has left the page, one with the same binding. */
  find(): Element | undefined {
    const own = this.#element?.deref();
    if (own?.isConnected) return own;
    if (!this.#written) return undefined;
    const [tag, attribute, text] = this.#written;
    for (const other of elementsIn())
      if (other.localName === tag && other.getAttribute(attribute) === text) return other;
    return undefined;
  }

  /** Whether it says nothing that an earlier one does not. */
  repeats(earlier: Problem): boolean {
    const element = earlier.#element?.deref();
    return this.message === earlier.message && (!element?.isConnected || element === this.#element?.deref());
  }
}

class Problems extends EventTarget {
  /** The newest, oldest first. */
  all: readonly Problem[] = [];

  add(diagnostic: Diagnostic): void {
    const problem = new Problem(diagnostic);
    this.#set([...this.all.filter((earlier) => !problem.repeats(earlier)), problem].slice(-maxProblems));
  }

  remove(gone: readonly Problem[]): void {
    this.#set(this.all.filter((problem) => !gone.includes(problem)));
  }

  #set(all: readonly Problem[]): void {
    this.all = all;
    // Later, because a diagnostic comes in the middle of an update.
    queueMicrotask(() => this.dispatchEvent(new Event('change')));
  }
}

export const problems = /* @__PURE__ */ new Problems();
