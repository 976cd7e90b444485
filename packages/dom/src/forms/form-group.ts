import { type Editor, isolated, saveDefaults } from '@bindloom/binding-core/internal';
import { hasFocus } from '../editing/caret.js';
import { Field } from '../editing/field.js';
import { holdingGroupOf, submitListeners } from '../editing/group-member.js';
import { isAskingKit } from '../editing/validity.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import { isKitField, kitAround } from '../page/kits.js';
import { afterReset, all, builtIn, classOf, isCustom, listen } from '../page/nodes.js';
import {
  cancelMembers,
  commitGroup,
  editorsOf,
  failingClosed,
  firstBlocker,
  flushFields,
  validateGroup,
} from './commit.js';
import { EditGroup } from './edit-group.js';
import { PendingSubmit } from './pending-submit.js';

/** Whether a form's reset does anything to an element. */
function hasDefault(element: Element): boolean {
  return (
    element.matches('input:not([type=hidden]),select,textarea') ||
    'formResetCallback' in element ||
    isKitField(element)
  );
}

/** Keeps a form from being submitted with a bad or unsaved edit, and its sources in step with a reset. */
export class FormGroup extends EditGroup {
  declare readonly element: HTMLFormElement;
  #stop: (() => void) | undefined;
  /** The editors whose fields were enabled at the last submit, until the next edit. */
  #sent: WeakSet<object> | undefined;
  #pendingSubmit: PendingSubmit | undefined;
  #isValidating = false;

  protected override membersChanged(): void {
    super.membersChanged();
    this.#pendingSubmit?.fieldsChanged();
    this.updateListeners();
  }

  /** Adds the form's listeners while it has a bound field or an `edit-group`, and removes them afterwards. */
  updateListeners(isNeeded = this.bound.size > 0 || !!this.binding): void {
    const form = this.element;
    if (isNeeded === !!this.#stop) return;
    this.#stop?.();
    this.#stop = !isNeeded
      ? undefined
      : all(
          listen(form, 'submit', (event) => this.#submit(event as SubmitEvent), true),
          listen(form, 'invalid', ({ target }) => this.handleInvalid(target as Element), true),
          listen(form, 'input', () => isolated(() => this.edited()), true),
          listen(form, 'reset', (event) => {
            afterReset(event, () => this.#afterReset());
            for (const member of [...this.bound]) if (member instanceof Field) member.valueReplaced();
          }),
        );
  }

  override edited(): void {
    this.#sent = undefined;
    super.edited();
  }

  override takesErrors(editor: Editor<ElementBinding>, isDisabled: boolean): boolean {
    // Many forms disable their fields while the request is under way, which is when the server's errors come.
    return !this.#pendingSubmit?.isOutdated(editor) && (!isDisabled || !!this.#sent?.has(editor));
  }

  /** A validated submit, even of a form that has no bound field. */
  requestSubmit(submitter?: HTMLElement): void {
    this.updateListeners(true);
    classOf(this.element).requestSubmit.call(this.element, submitter);
    this.updateListeners();
  }

  handleInvalid(formControl: Element): void {
    if (isAskingKit()) return;
    if (!kitAround(formControl)) this.#refusedByBrowser();
    // A kit checks its own input whenever the focus leaves it. A refused submit takes the focus there instead.
    else if (!this.#isValidating) setTimeout(() => hasFocus(formControl) && this.#refusedByBrowser());
  }

  /** The browser refuses an invalid form before `submit`, with an event at each bad field. Every error should show. */
  #refusedByBrowser(): void {
    if (this.#isValidating || !this.#stop) return;
    this.#isValidating = true;
    const pointedAt = new Set<unknown>();
    failingClosed(this, () => {
      pointedAt.add(
        isolated(() => this.members()).find((member) => member.ownError && member instanceof Field),
      );
      flushFields();
      validateGroup(this);
      return true;
    });
    setTimeout(() => {
      // The browser pointed at the first error that it knew of. There may be an earlier one, even off the page.
      const members = isolated(() => this.members());
      const first = firstBlocker(members);
      const isAtIt = members.some((member) => pointedAt.has(member) && hasFocus((member as Field).element));
      if (isAtIt && !pointedAt.has(first)) first?.focusError(true);
      this.#isValidating = false;
    });
  }

  #submit(event: SubmitEvent): void {
    let passes = false;
    const wasValidating = this.#isValidating;
    // `reportValidity` sends `invalid`, which must not start a second validation.
    this.#isValidating = true;
    try {
      passes = this.#check(event);
    } finally {
      this.#isValidating = wasValidating;
      if (!passes) {
        event.preventDefault();
        event.stopImmediatePropagation();
      }
    }
  }

  #check(event: SubmitEvent): boolean {
    const form = this.element;
    const submitter = event.submitter as HTMLButtonElement | null;
    if (submitter?.formNoValidate)
      return failingClosed(this, () => {
        flushFields();
        return true;
      });
    const retry = (): void => {
      if (this.#stop)
        this.requestSubmit(submitter?.form === form && !isCustom(submitter) ? submitter : undefined);
    };
    if (!commitGroup(this, !builtIn(form, 'noValidate'), retry)) return false;
    this.#sent = new WeakSet(editorsOf([...this.bound].filter(({ isDisabled }) => !isDisabled)));
    submitListeners.set(event, (work) => {
      this.#pendingSubmit = new PendingSubmit(form, work);
    });
    return true;
  }

  #afterReset(): void {
    const { reporter } = this;
    const reset = (): void => {
      const members = this.members();
      // A row that is off the page has no default to go back to.
      const restarting = new Set(
        members.filter((member) => member instanceof Field && !holdingGroupOf(member)),
      );
      cancelMembers(
        this,
        members.filter((member) => !restarting.has(member)),
      );
      saveDefaults(
        [...restarting].flatMap((field) => (hasDefault((field as Field).element) ? field.editors : [])),
      );
    };
    if (reporter) reporter.act(reset);
    else isolated(reset);
  }
}
