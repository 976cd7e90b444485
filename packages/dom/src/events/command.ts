import { faultOf, track } from '@bindloom/binding-core/internal';
import { signal } from '@preact/signals-core';
import { Disabler, isDisabled } from '../display/enabled.js';
import { elementsOf, formOf, isSubmitButton } from '../editing/form-owner.js';
import { listenForKitSubmits, submitters } from '../forms/kit-submit.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { TargetDefinition } from '../kernel/target.js';
import { stateOf } from '../page/element-state.js';
import { all, builtIn, isCustom, isElement, isForm, listen, treeOf, watchMutations } from '../page/nodes.js';
import { canRun, currentOf, parameterOf, run, toHandler, withOwner } from './run.js';

/** Shows whether a command can run. */
interface Indicator {
  set(off: boolean): void;
  dispose(): void;
}

/** A form cannot be disabled, and `aria-disabled` would spread to its fields, so its submit buttons are. */
function submitButtons(form: HTMLFormElement): Indicator {
  const disablers = new Map<Element, Disabler>();
  let isOff = false;
  const add = (element: Element): void => {
    const button = element as HTMLButtonElement;
    const canSubmit = !isForm(element) && (isCustom(element) || /^(button|input)$/.test(element.localName));
    if (!canSubmit || disablers.has(button) || commandButtons.has(button)) return;
    if (!isSubmitButton(button) || button.formNoValidate || formOf(button) !== form) return;
    disablers.set(button, new Disabler(button));
    disablers.get(button)?.set(isOff);
  };
  const drop = (element: Element): void => {
    if (!disablers.has(element) || formOf(element) === form) return;
    disablers.get(element)?.dispose();
    disablers.delete(element);
  };
  const set = (off: boolean): void => {
    isOff = off;
    for (const [button, say] of disablers) {
      say.set(off);
      drop(button);
    }
    for (const element of elementsOf(form)) add(element);
  };
  // Only what came or went is looked at, since a large form changes with every row and message.
  const stop = watchMutations(form, { childList: true, subtree: true }, (records) => {
    for (const { addedNodes, removedNodes } of records) {
      for (const node of removedNodes) if (isElement(node)) elementsOf(node).forEach(drop);
      for (const node of addedNodes) if (isElement(node)) elementsOf(node).forEach(add);
    }
  });
  return {
    set,
    dispose: () => all(stop, ...[...disablers.values()].map((disabler) => () => disabler.dispose()))(),
  };
}

/** Buttons that are submit buttons only by HTML's default, and run a command of their own instead. */
const commandButtons = /* @__PURE__ */ new WeakSet<Element>();

/** Whether a submit is a dialog's Cancel, which neither checks nor saves. */
function onlyCloses(event: Event): boolean {
  const submitter = (event as SubmitEvent).submitter as HTMLButtonElement | null;
  const method = submitter?.formMethod || builtIn(event.target as HTMLFormElement, 'method');
  return !!submitter?.formNoValidate && method === 'dialog';
}

/** An explicit submit button waits for its form to be checked and its edits to be written. */
function listenForSubmit(button: Element, submitted: (event: Event) => void): () => void {
  let stop: (() => void) | undefined;
  let wasClicked = false;
  const join = (): void => {
    const form = formOf(button);
    stop?.();
    stop = form ? listen(form, 'submit', hear) : undefined;
  };
  const hear = (event: Event): void => {
    const { submitter } = event as SubmitEvent;
    // A kit's button submits through a native one, which it makes for the purpose.
    const isOurs = (submitters.get(submitter as Element) ?? submitter) === button || wasClicked;
    wasClicked = false;
    if (isOurs) submitted(event);
  };
  const clicked = (): void => {
    join();
    wasClicked = isCustom(button);
    setTimeout(() => {
      wasClicked = false;
    });
  };
  join();
  return all(listen(button, 'click', clicked, true), listenForKitSubmits(treeOf(button)), () => stop?.());
}

function listenForActivation(element: Element, activate: (event: Event) => void): () => void {
  const submitted = (event: Event): void => {
    const submitter = (event as SubmitEvent).submitter as HTMLButtonElement | null;
    if (submitter?.formMethod !== 'dialog' && !onlyCloses(event)) event.preventDefault();
    activate(event);
  };
  if (element.localName === 'form')
    return all(
      listen(element, 'submit', (event) => onlyCloses(event) || submitted(event)),
      listenForKitSubmits(treeOf(element)),
    );
  const { type } = element as HTMLInputElement;
  // A box is clicked before its tick reaches the source, which the command will want to see.
  if (type === 'checkbox' || type === 'radio') return listen(element, 'change', activate);
  const isExplicit = /^(submit|image)$/i.test(element.getAttribute('type') ?? '');
  if (isExplicit && (formOf(element) || element.hasAttribute('form')))
    return listenForSubmit(element, submitted);
  commandButtons.add(element);
  const stop = listen(element, 'click', (event) => {
    const off = isDisabled(element);
    if (off || type === 'submit' || element.localName === 'a') event.preventDefault();
    if (!off) activate(event);
  });
  return all(stop, () => commandButtons.delete(element));
}

/** `bind:command`: runs on click, or on a form's submit, and disables the element while it cannot. */
export const command: TargetDefinition = {
  order: 3,
  create(element, binding: ElementBinding) {
    const indicator =
      element.localName === 'form' ? submitButtons(element as HTMLFormElement) : new Disabler(element);
    const stop = listenForActivation(element, (event) => run(binding, event, true));
    return {
      prepare(value): boolean {
        const handler = toHandler(value);
        if (!handler || typeof handler === 'function') return !!handler;
        // A parameter may be bound later, in code.
        track(stateOf(element).setting);
        try {
          return canRun(
            withOwner(handler, () => currentOf(binding)[1]),
            parameterOf(binding),
          );
        } catch (error) {
          binding.fault(faultOf(error, 'handler-threw', 'canExecute threw'));
          return false;
        }
      },
      write: (can) => indicator.set(!can),
      reset: () => indicator.set(true),
      dispose: all(stop, () => indicator.dispose()),
    };
  },
};

/** `bind:command-parameter`: what the element's command and handlers get, instead of the data context. */
export const commandParameter: TargetDefinition = {
  create() {
    // Boxed, so that an object that changed inside counts as new.
    const held = signal<[unknown]>([undefined]);
    const write = (value?: unknown): void => {
      held.value = [value];
    };
    return { write, reset: () => write(), read: () => held.value[0] };
  },
};
