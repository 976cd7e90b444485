import { BindingError, DoNothing, type Target } from '@bindloom/binding-core';
import { describeValue, isCollection, track } from '@bindloom/binding-core/internal';
import { type ElementBinding, findBinding } from '../element-binding.js';
import { choiceValue } from '../forms/choice-value.js';
import { Chosen, choiceKey } from '../forms/chosen.js';
import { rivalsOf, TickBox } from '../forms/tick-box.js';
import { stateOf } from '../page/element-state.js';
import type { TargetDefinition } from '../target.js';

/** Boxed, so that it is written again whenever the source or the input's own value changes. */
type Tick = readonly [checked: boolean];

abstract class GroupMember extends TickBox<Tick> {
  /** The tick that the source last called for. */
  shown = false;

  constructor(protected readonly binding: ElementBinding) {
    super(binding.anchor as HTMLInputElement);
  }

  protected abstract includes(source: unknown, own: unknown): boolean;

  prepare(source: unknown): Tick {
    track(stateOf(this.element).setting);
    return [this.includes(source, choiceValue(this.element))];
  }

  protected show([checked]: Tick): void {
    this.shown = checked;
    this.tick(checked);
  }

  /** The group target of another input, if it writes to the same source. */
  protected fellow(input: Element): GroupMember | undefined {
    const other = findBinding(input, 'group');
    const { editor } = this.binding;
    return editor && other?.editor?.sharesSourceWith(editor)
      ? (other.target as unknown as GroupMember)
      : undefined;
  }
}

class Radio extends GroupMember implements Target<Tick> {
  protected includes(source: unknown, own: unknown): boolean {
    return choiceKey(this.element, source) === choiceKey(this.element, own);
  }

  read(): unknown {
    const { element, shown } = this;
    this.shown = element.checked;
    if (element.checked) return choiceValue(element);
    // It lost its tick. The source is cleared only if no fellow is about to write it.
    return shown && !rivalsOf(element).some((rival) => rival.checked && this.fellow(rival))
      ? null
      : DoNothing;
  }
}

class Checkbox extends GroupMember implements Target<Tick> {
  readonly #chosen = new Chosen(this.element);

  protected includes(source: unknown, own: unknown): boolean {
    if (source != null && !isCollection(source)) {
      throw new BindingError(
        'conversion-failed',
        `${describeValue(source)} is not an array or a Set. For one box, use \`checked\`.`,
      );
    }
    return this.#chosen.matcher(this.#chosen.take(source))(own);
  }

  read(): unknown {
    const { element } = this;
    // Fellows may hold edits that the source has not got yet, in an edit group or after a reset.
    const tree = element.form ?? (element.getRootNode() as ParentNode);
    const boxes = [...tree.querySelectorAll<HTMLInputElement>('input[type=checkbox]')];
    const edited = boxes.filter((box) => box !== element && this.fellow(box)?.shown === !box.checked);
    return this.#chosen.with([...edited, element].map((box) => [choiceValue(box), box.checked]));
  }
}

/** `bind:group`: on a radio, the chosen `value`; on checkboxes, an array or `Set` of the ticked ones. */
export const group: TargetDefinition = {
  order: 2,
  create(element, site) {
    const { type } = element as HTMLInputElement;
    if (type === 'radio') return new Radio(site as ElementBinding);
    if (type === 'checkbox') return new Checkbox(site as ElementBinding);
    throw new BindingError('unknown-target', '`group` needs a radio or a checkbox.');
  },
};
