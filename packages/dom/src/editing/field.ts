// What fields and forms know of each other.
import type { Editor, Environment, Trigger } from '@bindloom/binding-core/internal';
import { editors } from '@bindloom/binding-core/internal';
import { ElementBinding } from '../kernel/element-binding.js';

/** The editor of a binding on an element. */
export interface ElementEditor extends Editor<ElementBinding> {
  /** Where a person makes its edits: its own element or, for the input of a control, the fields inside. */
  readonly controls: readonly Element[];
}

/** An element with editable bindings. */
export interface Field {
  readonly element: Element;
  readonly editors: readonly ElementEditor[];
  /** Those, and the editors that their edits go on to through the inputs of controls. */
  readonly chain: readonly Editor<ElementBinding>[];
  readonly errors: string[];
  /** Moves to the form that the element belongs to now. */
  rejoin(): void;
}

/** Why a template is not on the page: its promise is pending, or was rejected. */
export type Absence = 'pending' | 'rejected';

export interface Form {
  readonly changed: Trigger;
  /** Edits are held until the form is submitted. */
  readonly isGroup: boolean;
  /** The editors whose fields were enabled at the last submit, until the next edit. */
  readonly sent: WeakSet<object> | undefined;
  /** Whether a reply to the submit that is under way would not be about what an editor holds now. */
  isOutdated(editor: ElementEditor): boolean;
  join(field: Field): void;
  leave(field: Field): void;
  /** Notes that the template of a binding is absent or, with undefined, that it is so no more. */
  miss(binding: ElementBinding, absence: Absence | undefined): void;
}

/** The part that makes forms check and save their fields. */
export interface Forms {
  stateOf(form: HTMLFormElement): Form;
  /** Hears the forms in an element's tree, until the returned function is called. */
  hear(element: Element): () => void;
}

/** That part, unless a linked build has left it out. */
export function formsIn({ parts }: Environment): Forms | undefined {
  return (parts as { forms?: Forms }).forms;
}

/** A data context whose members come from other bindings, as the inputs of a control do. */
export interface Relay {
  /** The binding that gives a member. `forEditing` makes sure that it has its way back, if it can have one. */
  outer(key: unknown, forEditing: boolean): ElementBinding | undefined;
}

export const relays = /* @__PURE__ */ new WeakMap<object, Relay>();

/** Whether an editor writes to the input of a control. */
export function isRelayed({ sources }: Editor): boolean {
  return sources.some(({ place }) => relays.has(place?.holder as object));
}

/** An editor, and those that its edits go on to. */
export function chainOf(editor: Editor<ElementBinding>): Editor<ElementBinding>[] {
  if (!isRelayed(editor)) return [editor];
  const outer = editor.sources.flatMap(
    ({ place }) => editorOf(relays.get(place?.holder as object)?.outer(place?.key, true)) ?? [],
  );
  return [editor, ...outer.flatMap(chainOf)];
}

/** For a submit that a form has let through: tells that form of a handler's unfinished work. */
export const submits = /* @__PURE__ */ new WeakMap<Event, (work: PromiseLike<unknown>) => void>();

export const fields = /* @__PURE__ */ new WeakMap<Element, Field>();

export function editorOf(binding: ElementBinding | undefined): Editor<ElementBinding> | undefined {
  return binding?.editor as Editor<ElementBinding> | undefined;
}

/** The editors of all elements. */
export function elementEditors(): Editor<ElementBinding>[] {
  return ([...editors] as Editor<ElementBinding>[]).filter(
    ({ binding }) => binding instanceof ElementBinding,
  );
}
