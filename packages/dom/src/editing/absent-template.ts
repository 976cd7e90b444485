import { invalidMessage } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import { formsIn, type Group, type GroupMember, groupsOf } from './group-member.js';

/** Why a template is not on the page: its promise is pending, or was rejected. */
export type Absence = 'pending' | 'rejected';

/** A template that is not on the page. It may hold some of a group's fields, so the group is not valid without it. */
class AbsentTemplate implements GroupMember {
  readonly editors = [];
  readonly order = Infinity;
  readonly isDisabled = false;
  readonly isTouched = true;
  readonly ownError: string;
  readonly waiting: Promise<void> | undefined;
  groups: readonly Group[];
  #arrived: (() => void) | undefined;

  constructor(
    private readonly binding: ElementBinding,
    readonly absence: Absence,
  ) {
    const { anchor, scope } = binding;
    const locale = scope.environment.locale(anchor);
    this.ownError =
      absence === 'pending' ? '' : invalidMessage(locale, 'A part of this form could not be loaded.');
    if (absence === 'pending')
      this.waiting = new Promise((resolve) => {
        this.#arrived = resolve;
      });
    this.groups = groupsOf(anchor, formsIn(scope.environment) ?? false);
    for (const group of this.groups) group.changed(this);
  }

  focusError(): boolean {
    const message = 'Its template did not load, so the form around it is not submitted.';
    if (!this.waiting) this.binding.report({ code: 'unknown-resource', message });
    return true;
  }

  end(): void {
    const { groups } = this;
    this.groups = [];
    for (const group of groups) {
      group.changed(this);
      if (this.binding.scope.disposed) group.recordLeft();
    }
    this.#arrived?.();
  }
}

const absent = /* @__PURE__ */ new WeakMap<ElementBinding, AbsentTemplate>();

/** Tells the groups around a binding that its template is absent or, with undefined, that it is so no more. */
export function setTemplateAbsence(binding: ElementBinding, absence: Absence | undefined): void {
  const before = absent.get(binding);
  if (before?.absence === absence) return;
  if (absence) absent.set(binding, new AbsentTemplate(binding, absence));
  else absent.delete(binding);
  before?.end();
}
