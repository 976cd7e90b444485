import {
  type Binding,
  commit,
  type Editor,
  fire,
  flushEdits,
  isolated,
  trigger,
} from '@bindloom/binding-core/internal';
import { afterReset, all, listen } from '../page/nodes.js';

/** An element with editable bindings. */
export interface Field {
  readonly element: Element;
  readonly bindings: ReadonlySet<Binding>;
  readonly editors: Editor[];
  readonly errors: string[];
}

/** Read as a property only where that is the platform's: a custom element may mean anything by `form`. */
export function formOf(element: Element): HTMLFormElement | null {
  const { form } = element as HTMLInputElement;
  return form?.localName === 'form' ? form : (element.parentElement?.closest('form') ?? null);
}

/** A form's controls, even if one of them is named `elements`. */
export function controlsOf(form: HTMLFormElement): HTMLInputElement[] {
  const controls =
    form.elements instanceof Element ? form.querySelectorAll('input,select,textarea,button') : form.elements;
  return [...(controls as Iterable<Element>)] as HTMLInputElement[];
}

export function breaksConstraint(control: Element): boolean {
  const { willValidate, validity } = control as HTMLInputElement;
  return !!willValidate && !validity.valid;
}

/** Keeps a form from being submitted with a bad or unsaved edit, and its sources in step with a reset. */
export class FormState {
  readonly changed = trigger();
  /** Edits are held until the form is submitted. */
  isGroup = false;
  readonly #form: HTMLFormElement;
  readonly #fields = new Set<Field>();
  #stop: (() => void) | undefined;
  /** A submit is waiting for rules that answer later. */
  #deferred = false;
  #auditing = false;

  constructor(form: HTMLFormElement) {
    this.#form = form;
  }

  join(field: Field): this {
    this.#fields.add(field);
    this.#stop ??= all(
      listen(this.#form, 'submit', (event) => this.#submit(event as SubmitEvent), true),
      // The browser refuses an invalid form before `submit`. Every error should show all the same.
      listen(this.#form, 'invalid', () => this.#auditOnce(), true),
      listen(this.#form, 'reset', (event) => afterReset(event, () => isolated(() => this.#reset()))),
    );
    return this;
  }

  leave(field: Field): void {
    this.#fields.delete(field);
    fire(this.changed);
    if (this.#fields.size) return;
    this.#stop?.();
    this.#stop = undefined;
  }

  /** As in the browser's own validation, a disabled field does not count. */
  get #active(): Field[] {
    return [...this.#fields].filter(({ element }) => !element.matches(':disabled'));
  }

  get editors(): Editor[] {
    return this.#active.flatMap(({ editors }) => editors);
  }

  get errors(): string[] {
    return this.#active.flatMap(({ errors }) => errors);
  }

  get valid(): boolean {
    return this.editors.every(({ valid }) => valid) && !controlsOf(this.#form).some(breaksConstraint);
  }

  #audit(): void {
    isolated(flushEdits);
    isolated(() => {
      for (const editor of this.editors) editor.audit(this.isGroup);
    });
  }

  /** One refused submit fires `invalid` at every invalid control. */
  #auditOnce(): void {
    if (this.#auditing) return;
    this.#auditing = true;
    setTimeout(() => {
      this.#auditing = false;
    });
    this.#audit();
  }

  #submit(event: SubmitEvent): void {
    const form = this.#form;
    const submitter = event.submitter as HTMLButtonElement | null;
    isolated(flushEdits);
    if (submitter?.formNoValidate) return;
    this.#audit();
    const waits = this.editors.flatMap(({ waiting }) => waiting ?? []);
    if (!waits.length && this.valid && (!this.isGroup || (isolated(() => this.#commit()) && this.valid))) {
      for (const editor of this.editors) editor.edited = false;
      fire(this.changed);
      return;
    }
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!waits.length) {
      if (!form.noValidate) form.reportValidity();
      else (controlsOf(form).find(breaksConstraint) as HTMLElement | undefined)?.focus();
    } else if (!this.#deferred) {
      this.#deferred = true;
      // In a later task, because a form ignores a submit while it is still firing this one.
      Promise.all(waits).then(() =>
        setTimeout(() => {
          this.#deferred = false;
          if (this.#stop) form.requestSubmit(submitter?.form === form ? submitter : undefined);
        }),
      );
    }
  }

  /** Writes every held edit, or none. */
  #commit(): boolean {
    const { editors } = this;
    const scope = [...(this.#active[0]?.bindings ?? [])][0]?.scope;
    const refusal =
      scope &&
      commit(
        editors.flatMap(({ heldWrites }) => heldWrites),
        scope,
      );
    for (const editor of editors) {
      if (!refusal) editor.discard(true);
      else if (editor.heldWrites.includes(refusal.write)) editor.refuse(refusal.message);
    }
    return !refusal;
  }

  #reset(): void {
    for (const { editors } of this.#fields) {
      for (const editor of editors) {
        const takesDefault = !this.isGroup && editor.writable;
        editor.discard();
        if (takesDefault) editor.save();
      }
    }
  }
}

const forms = /* @__PURE__ */ new WeakMap<HTMLFormElement, FormState>();

export function formState(form: HTMLFormElement): FormState {
  if (!forms.has(form)) forms.set(form, new FormState(form));
  return forms.get(form) as FormState;
}
