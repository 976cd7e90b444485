import {
  DEV,
  devHooks,
  type EditState,
  type Handover,
  isolated,
  nextRound,
} from '@bindloom/binding-core/internal';
import { errorsOf, isValid } from '../editing/errors.js';
import { Field } from '../editing/field.js';
import { FieldEditor } from '../editing/field-editor.js';
import type { Group, GroupMember } from '../editing/group-member.js';
import { promptBeside } from '../editing/prompt.js';
import type { TargetDeclaration } from '../kernel/declaration.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { RowMirror } from './mirror.js';
import { bringBack, standsBefore } from './reveal.js';

/** Text that was refused inside a control, before it could reach the control's input. */
export interface InnerEdit {
  readonly declaration: TargetDeclaration;
  readonly handover: Handover;
}

/** What is known of a field that leaves, besides its edit. */
export interface FieldState {
  readonly rows: readonly RowMirror[];
  /** Those around the list. The row's own leave with it. */
  readonly groups: readonly Group[];
  /** What the browser said of the control. Nothing can ask it again. */
  readonly constraint: string | undefined;
  readonly innerEdits: readonly InnerEdit[];
}

/**
 * Shows an edit in the place of a field whose row is off the page. It is an editor like any other, on a target that
 * holds nothing, so the edit goes on following its source, its rules and the culture, and counts in its groups.
 */
export class OffscreenEditor extends FieldEditor implements GroupMember {
  readonly editors = [this];
  readonly isTouched = false;
  readonly order: number;
  readonly isDisabled: boolean;
  readonly rows: readonly RowMirror[];
  innerEdits: readonly InnerEdit[];
  readonly #group: Group | undefined;
  #groups: readonly Group[];
  #constraint: string | undefined;
  #handover: Handover | undefined;

  /** Takes the edit of a field that leaves. `binding` reads as the field's does, in the mirrors of its rows. */
  constructor(binding: ElementBinding, editor: FieldEditor, state: FieldState) {
    super(binding);
    const { members } = editor;
    this.rows = state.rows;
    this.innerEdits = state.innerEdits;
    this.order = members[0]?.order ?? 0;
    this.isDisabled = members.every(({ isDisabled }) => isDisabled);
    this.#group = editor.group;
    this.#groups = state.groups;
    this.#constraint = state.constraint;
    // Text that was refused inside a control has given its input no edit, but has touched it.
    if (this.innerEdits.length) editor.touch();
    this.#handover = editor.release();
    this.addCleanup(() => {
      this.#groups = [];
      for (const group of state.groups) group.changed(this);
    });
  }

  override get members(): GroupMember[] {
    return [this];
  }

  override get groups(): readonly Group[] {
    return this.#groups;
  }

  override get group(): Group | undefined {
    return this.#group;
  }

  override get dirty(): boolean {
    return super.dirty || this.innerEdits.length > 0;
  }

  get ownError(): string | undefined {
    return this.innerEdits[0]?.handover.edit.messages[0] ?? this.#constraint;
  }

  protected override inherit(): Handover | undefined {
    const handover = this.#handover;
    this.#handover = undefined;
    return handover;
  }

  /** It has no unsaved edit, error or dirty state left, so it can end. */
  get #isIdle(): boolean {
    const { edit } = this;
    return (
      !edit ||
      !(edit.state.draft || edit.unacceptedCommit || edit.edited || this.waiting || errorsOf(this).length)
    );
  }

  protected override stateChanged(): void {
    super.stateChanged();
    // The value that these were about has been replaced.
    if (!this.edit?.touched) this.#forgetControl();
    for (const group of this.#groups) group.changed(this);
    if (this.#isIdle) nextRound(() => this.#isIdle && this.finish());
  }

  #forgetControl(): void {
    this.#constraint = undefined;
    for (const { handover } of this.innerEdits) handover.edit.abandon();
    this.innerEdits = [];
  }

  override notified(): void {
    if (this.innerEdits.length) this.update(() => this.#forgetControl());
    super.notified();
  }

  /** Ends it and its mirrors. Any edit that it still has is dropped. */
  finish(): void {
    if (this.binding.disposed) return;
    this.discard();
    this.rows[0]?.end();
  }

  protected override leaveRecord(): EditState | undefined {
    const lost = super.leaveRecord();
    nextRound(() => this.rows[0]?.end());
    return lost;
  }

  /** A filter has hidden its row. An error there would block the form, and no one could mend it. */
  filtered(): void {
    const { edit } = this;
    if (!edit || edit.unacceptedCommit || !errorsOf(this).length) return;
    if (DEV && (edit.state.draft || this.innerEdits.length)) devHooks.editDropped?.(this, 'filtered');
    this.finish();
  }

  precedes(other: GroupMember): boolean {
    const place = other instanceof OffscreenEditor ? other.rows[0] : other instanceof Field && other.element;
    if (this.#isFiltered || (other instanceof OffscreenEditor && other.#isFiltered)) return !this.#isFiltered;
    const [own, others] = [this.rows[0], (other as OffscreenEditor).rows?.[0]];
    if (own?.list === others?.list && own?.context === others?.context) return this.order < other.order;
    return !place || standsBefore(this.rows[0] as RowMirror, place);
  }

  get #isFiltered(): boolean {
    return this.rows.some(({ status }) => status === 'filtered');
  }

  focusError(prompts: boolean): boolean {
    const { edit, binding } = this;
    if (this.#isFiltered) {
      if (prompts) promptBeside(binding.anchor, errorsOf(this)[0] ?? '');
      return true;
    }
    const field = isolated(() => {
      bringBack(this.rows);
      const newEditor = edit?.field as FieldEditor;
      // The fields inside a control take their refused text back when they read again. In a batch that would be after
      // the focus has moved, so they read now.
      if (newEditor !== this) for (const inner of newEditor.innerEditors) inner.binding.refresh();
      return newEditor;
    });
    if (field !== this) return !!field.members.find((member) => !isValid(member))?.focusError(prompts);
    // The row is back without the field, or its list has no way to bring it back.
    if (DEV && edit?.state.draft) devHooks.editDropped?.(this, 'closed');
    isolated(() => this.finish());
    return false;
  }
}
