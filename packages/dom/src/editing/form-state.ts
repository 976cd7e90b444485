import {
  commit,
  type Editor,
  fire,
  flushEdits,
  isolated,
  pollControls,
  trigger,
  unwrap,
} from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import { afterReset, all, builtIn, classOf, finishResets, isCustom, listen } from '../page/nodes.js';
import { hasFocus } from './caret.js';
import { type Absence, type ElementEditor, type Field, type Form, submits } from './field.js';
import { controlsOf, isKitControl } from './owner.js';
import { Sending } from './sending.js';
import { afterRendering, breaksConstraint, isDisabledControl, isUnrendered } from './validity.js';

/** Whether a form's reset does anything to an element. */
function hasDefault(element: Element): boolean {
  return (
    element.matches('input:not([type=hidden]),select,textarea') ||
    'formResetCallback' in element ||
    isKitControl(element)
  );
}

/** As in the browser's own validation, a disabled field does not count. */
function counts({ controls }: ElementEditor): boolean {
  return !controls.every(isDisabledControl);
}

/** Keeps a form from being submitted with a bad or unsaved edit, and its sources in step with a reset. */
export class FormState implements Form {
  readonly changed = trigger();
  isGroup = false;
  sent: WeakSet<object> | undefined;
  readonly #form: HTMLFormElement;
  readonly #fields = new Set<Field>();
  readonly #absent = new Map<ElementBinding, Absence>();
  /** Wakes the submit that is waiting for templates. */
  #arrived: (() => void) | undefined;
  #stop: (() => void) | undefined;
  /** The submit that is waiting for templates, or for rules that answer later. */
  #deferred: SubmitEvent | undefined;
  #sending: Sending | undefined;
  #auditing = false;

  constructor(form: HTMLFormElement) {
    this.#form = form;
  }

  isOutdated(editor: ElementEditor): boolean {
    return !!this.#sending?.isOutdated(editor);
  }

  join(field: Field): void {
    this.#fields.add(field);
    this.#sending?.reshaped();
    this.#listen();
  }

  #listen(): void {
    this.#stop ??= all(
      listen(this.#form, 'submit', (event) => this.#submit(event as SubmitEvent), true),
      // The browser refuses an invalid form before `submit`. Every error should show all the same.
      listen(this.#form, 'invalid', () => this.#auditOnce(), true),
      listen(this.#form, 'input change', (event) => this.edited(event), true),
      listen(this.#form, 'reset', (event) => afterReset(event, () => this.#act(() => this.#reset()))),
    );
  }

  leave(field: Field): void {
    this.#fields.delete(field);
    this.#sending?.reshaped();
    this.#release();
  }

  miss(binding: ElementBinding, absence: Absence | undefined): void {
    if (absence) this.#absent.set(binding, absence);
    else this.#absent.delete(binding);
    this.#listen();
    this.#release();
    if (!this.#isLoading) this.#arrived?.();
  }

  /** Tells of a change, and stops listening if nothing is left to guard. */
  #release(): void {
    fire(this.changed);
    if (this.#fields.size || this.#absent.size) return;
    this.#stop?.();
    this.#stop = undefined;
  }

  get #isLoading(): boolean {
    return [...this.#absent.values()].includes('pending');
  }

  /** A binding whose template will not come. */
  get #failed(): ElementBinding | undefined {
    return [...this.#absent].find(([, absence]) => absence === 'rejected')?.[0];
  }

  /** One batch. Any binding in the form will do to report what it throws. */
  #act(run: () => void): void {
    const [field] = this.#fields;
    const binding = field?.editors[0]?.binding;
    if (binding) binding.act(run);
    else isolated(run);
  }

  get #active(): Field[] {
    return [...this.#fields].filter(({ editors }) => editors.some(counts));
  }

  get editors(): Editor<ElementBinding>[] {
    return [...this.#fields].flatMap(({ editors }) => editors.filter(counts));
  }

  get errors(): string[] {
    // The radios or checkboxes of one group each carry the group's message. It is listed once.
    const failing = this.#active.filter(({ errors }) => errors.length);
    const repeats = (a: Field, b: Field): boolean =>
      String(a.errors) === String(b.errors) &&
      a.chain.some((editor) => b.chain.some((other) => editor.sharesSourceWith(other)));
    const messages = failing
      .filter((field, index) => !failing.slice(0, index).some((earlier) => repeats(field, earlier)))
      .flatMap(({ errors }) => errors);
    const options = this.#failed?.scope.environment.options;
    if (options)
      messages.push(unwrap(options.messages)?.invalid ?? 'A part of this form could not be loaded.');
    return messages;
  }

  get valid(): boolean {
    const controls = controlsOf(this.#form);
    const unrendered = controls.filter((control) => isUnrendered(control) && control.isConnected);
    if (unrendered.length) afterRendering(unrendered, () => fire(this.changed));
    return !this.#absent.size && this.editors.every(({ valid }) => valid) && !controls.some(breaksConstraint);
  }

  edited({ type }: Event): void {
    // What was submitted is no longer what the form holds.
    if (type === 'input') this.#deferred = this.sent = undefined;
    if (!this.isGroup) return;
    this.#act(() => {
      for (const editor of this.editors) editor.forgive();
    });
  }

  /** Brings the sources up to date with what the controls show. */
  #gather(): void {
    finishResets();
    this.#act(pollControls);
    this.#act(flushEdits);
  }

  #audit(): void {
    this.#gather();
    this.#act(() => {
      for (const editor of this.editors) editor.audit(this.isGroup);
    });
  }

  /** One refused submit fires `invalid` at every invalid control. */
  #auditOnce(): void {
    if (this.#auditing) return;
    this.#auditing = true;
    const before = controlsOf(this.#form).filter(breaksConstraint);
    this.#audit();
    setTimeout(() => {
      // The browser pointed at the first error that it knew of. The audit may have found an earlier one.
      const first = controlsOf(this.#form).find(breaksConstraint);
      if (first && before[0] && first !== before[0] && hasFocus(before[0])) first.reportValidity();
      this.#auditing = false;
    });
  }

  #submit(event: SubmitEvent): void {
    const submitter = event.submitter as HTMLButtonElement | null;
    if (submitter?.formNoValidate) {
      this.#gather();
      return;
    }
    this.#audit();
    const waits = this.editors.flatMap(({ waiting }) => waiting ?? []);
    if (!waits.length && this.valid && this.#commit()) {
      for (const editor of this.editors) editor.edited = false;
      this.sent = new WeakSet(this.editors);
      submits.set(event, (work) => {
        this.#sending = new Sending(this.#form, work);
      });
      fire(this.changed);
      return;
    }
    event.preventDefault();
    event.stopImmediatePropagation();
    if (this.#isLoading) this.#submitWhenLoaded(event);
    else if (waits.length) this.#submitAfter(waits, event, () => this.#stop && this.editors);
    else this.#pointAtError();
  }

  #submitWhenLoaded(event: SubmitEvent): void {
    // The fields that are still to come cannot have been touched.
    const { editors } = this;
    const loaded = new Promise<void>((resolve) => {
      this.#arrived = resolve;
    });
    const scopes = [...this.#absent.keys()].map(({ scope }) => scope);
    this.#submitAfter([loaded], event, () => (scopes.some(({ disposed }) => disposed) ? undefined : editors));
  }

  #pointAtError(): void {
    const form = this.#form;
    const message = 'Its template did not load, so the form around it is not submitted.';
    this.#failed?.report({ code: 'unknown-resource', message });
    const failing = this.#active.filter(({ errors }) => errors.length).map(({ element }) => element);
    const first = (controlsOf(form).find(
      (control) => breaksConstraint(control) || failing.includes(control),
    ) ?? failing[0]) as HTMLInputElement | undefined;
    const prompts = !builtIn(form, 'noValidate');
    if (prompts) classOf(form).reportValidity.call(form);
    if (!first || hasFocus(first)) return;
    // The browser does not know of every kit's controls, nor of editable text.
    first.focus();
    if (prompts) first.reportValidity?.();
  }

  /** `audited` gives the editors that the submit was meant for, or nothing if the form has been unbound. */
  #submitAfter(waits: Promise<void>[], event: SubmitEvent, audited: () => Editor[] | undefined): void {
    const form = this.#form;
    const submitter = event.submitter as HTMLButtonElement | null;
    this.#deferred = event;
    const submit = (): void => {
      // A reset, or another record, leaves the fields untouched: nobody asked to submit those.
      if (this.#deferred === event && audited()?.every(({ touched }) => touched))
        classOf(form).requestSubmit.call(
          form,
          submitter?.form === form && !isCustom(submitter) ? submitter : undefined,
        );
    };
    // In a later task, because a form ignores a submit while it is still firing this one.
    Promise.all(waits).then(() => setTimeout(submit));
  }

  /** Writes every held edit, or none. Gives whether the form is valid after that. */
  #commit(): boolean {
    const holding = this.editors.filter(({ heldWrites }) => heldWrites.length);
    const scope = holding[0]?.binding.scope ?? this.editors[0]?.binding.scope;
    if (!scope || !(holding.length || this.isGroup)) return true;
    const writes = holding.flatMap(({ heldWrites }) => heldWrites);
    let written = false;
    this.#act(() => {
      const refusal = commit(writes, scope);
      written = !refusal;
      if (refusal)
        holding.find(({ heldWrites }) => heldWrites.includes(refusal.write))?.refuse(refusal.message);
      else for (const editor of this.isGroup ? this.editors : holding) editor.discard(true);
    });
    if (this.valid) return true;
    // A rule that compares two sources sees them together only now.
    this.#audit();
    if (written) for (const editor of this.editors) editor.judgeGroupWrite();
    return false;
  }

  #reset(): void {
    this.#deferred = undefined;
    const fields = [...this.#fields].filter(({ element }) => this.isGroup || hasDefault(element));
    const editors = fields.flatMap((field) => field.editors);
    if (this.isGroup) for (const editor of editors) editor.discard();
    else for (const save of editors.map((editor) => editor.restart())) save();
  }
}

const states = /* @__PURE__ */ new WeakMap<HTMLFormElement, FormState>();

export function formState(form: HTMLFormElement): FormState {
  if (!states.has(form)) states.set(form, new FormState(form));
  return states.get(form) as FormState;
}
