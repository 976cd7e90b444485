// An input is to its outer binding what a field is to an ordinary one: it shows values, and reports edits.

import { BindingError, DoNothing, type Edits, type Target } from '@bindloom/binding-core';
import {
  ChangeDetector,
  describeValue,
  type EditableTarget,
  type Editor,
  ObjectProperty,
  unwrap,
} from '@bindloom/binding-core/internal';
import { Signal } from '@preact/signals-core';
import { editorOf } from '../editing/editor-chain.js';
import { ElementBinding } from '../kernel/element-binding.js';
import type { PageScope } from '../kernel/environment.js';
import { all, listen } from '../page/nodes.js';

/** An edit is complete, or left, when one inside the host is. */
function listenOnHost(host: Element, edits: Edits): () => void {
  return all(
    listen(host, 'change', () => edits.finished()),
    listen(
      host,
      'focusout',
      (event) => host.contains((event as FocusEvent).relatedTarget as Node) || edits.left(),
    ),
  );
}

/** The binding of an input. It ends with its instance, and not before the edits inside have been saved. */
export class InputBinding extends ElementBinding {
  instance!: PageScope;
  input!: Input | ModelInput;

  protected override createTarget(): Target {
    return this.input;
  }

  /** Makes the binding two-way. Most inputs are never edited, so they get an editor only when a field inside asks. */
  forEditing(): this {
    if (!this.disposed && !this.input.twoWay && !this.editor) {
      this.input.twoWay = true;
      this.retarget();
    }
    return this;
  }

  override end(removed = false): void {
    if (removed) this.instance.end(removed);
    super.end(removed);
  }
}

/** An input of a control without a model. Paths inside read and write through it, as through any signal. */
export class Input extends Signal<unknown> implements EditableTarget {
  binding: InputBinding | undefined;
  twoWay = false;
  #detector: ChangeDetector | undefined;
  #isEdited = false;

  override get value(): unknown {
    return super.value;
  }

  /** An edit. Without a binding, the input is the instance's own state, and keeps it. */
  override set value(value: unknown) {
    const editor = editorOf(this.binding?.forEditing());
    if (this.binding && !editor?.writable) {
      const message = `\`${this.binding.declaration.attribute}\` on the control cannot be written back. Bind it two-way, or edit no input.`;
      throw new BindingError('not-writable', message);
    }
    super.value = value;
    this.#isEdited = true;
    // Text that is typed again is an edit, even if it is the same.
    this.#detector?.check(true);
  }

  write(value: unknown): void {
    super.value = value;
    this.#isEdited = false;
    this.#detector?.shown();
  }

  reset(): void {
    this.write(undefined);
  }

  read(): unknown {
    return this.#isEdited ? this.peek() : DoNothing;
  }

  listen(edits: Edits): () => void {
    this.#detector = new ChangeDetector({ snapshot: () => this.peek() }, edits);
    return all(this.binding && listenOnHost(this.binding.anchor, edits));
  }
}

/** An input of a control with a model: a field of that. */
export class ModelInput extends ObjectProperty {
  twoWay = false;

  constructor(
    model: object,
    name: string,
    private readonly host: Element,
  ) {
    super(model, name);
  }

  override listen(edits: Edits): () => void {
    (edits as Editor).poll = () => this.detector?.poll();
    return all(super.listen(edits), listenOnHost(this.host, edits));
  }
}

/** A plain attribute's text, as the type of the field that it is for. */
export function asTypeOf(field: unknown, text: string, name: string): unknown {
  const held = unwrap(field);
  if (typeof held === 'boolean') return !/^false$/i.test(text.trim());
  if (typeof held !== 'number') return text;
  if (text.trim() && !Number.isNaN(Number(text))) return Number(text);
  throw new BindingError('conversion-failed', `\`${name}\` takes a number, not ${describeValue(text)}.`);
}
