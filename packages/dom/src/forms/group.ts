import { BindingError, DoNothing, type Edits, type Target } from '@bindloom/binding-core';
import { bounded, describeValue, isCollection, isolated, track } from '@bindloom/binding-core/internal';
import { awaitDefinition } from '../display/property.js';
import { editorOf } from '../editing/field.js';
import { formOf } from '../editing/owner.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { TargetDefinition } from '../kernel/target.js';
import { awaitsDefinition } from '../page/custom-elements.js';
import { stateOf } from '../page/element-state.js';
import { all, isCustom, kitEvent, listen } from '../page/nodes.js';
import { choiceValue, impliedBy } from './choice-value.js';
import { Chosen, choiceKey } from './chosen.js';
import { fellowOn, lostToFellow } from './fellows.js';
import { survivingReset } from './one-way.js';
import { isRadio, TickBox } from './tick-box.js';

/** Boxed, so that it is written again whenever the source or the input's own value changes. */
type Tick = readonly [checked: boolean];

abstract class GroupMember extends TickBox<Tick> {
  /** The tick that the source last called for. */
  shown = false;

  constructor(readonly binding: ElementBinding) {
    super(binding.anchor as HTMLInputElement);
  }

  get input(): HTMLInputElement {
    return this.element;
  }

  protected abstract includes(source: unknown, own: unknown): boolean;

  prepare(source: unknown): Tick {
    track(stateOf(this.element).setting);
    this.shown = this.includes(source, choiceValue(this.element));
    return [this.shown];
  }

  protected show([checked]: Tick): void {
    this.tick(checked);
  }
}

class Radio extends GroupMember implements Target<Tick> {
  protected includes(source: unknown, own: unknown): boolean {
    return choiceKey(this.element, source) === choiceKey(this.element, own);
  }

  get implies(): 'boolean' | undefined {
    return impliedBy(choiceValue(this.element));
  }

  read(): unknown {
    const { element, shown } = this;
    this.shown = element.checked;
    if (element.checked) return choiceValue(element);
    return shown && !lostToFellow(this.binding) ? null : DoNothing;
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
    return this.#chosen.matcher(this.#chosen.take(source == null ? source : bounded(source)))(own);
  }

  /** The boxes on the same source, this one included, in the page's order. */
  get #fellows(): GroupMember[] {
    const { element } = this;
    const form = formOf(element);
    const boxes = (element.getRootNode() as ParentNode).querySelectorAll(
      isCustom(element) ? element.localName : 'input[type=checkbox]',
    );
    const found = [...boxes].flatMap(
      (box) =>
        (formOf(box) === form && (fellowOn(box, this.binding)?.target as GroupMember | undefined)) || [],
    );
    return found.includes(this) ? found : [...found, this];
  }

  read(): unknown {
    // Fellows may hold edits that the source has not got yet, in an edit group or after a reset.
    const edited = this.#fellows.filter((box) => box === this || box.shown !== box.input.checked);
    return this.#chosen.with(edited.map(({ input }) => [choiceValue(input), input.checked]));
  }

  override listen(edits: Edits): () => void {
    // Each box's edit is the whole collection, so those that are still unsaved must take in this one.
    const share = (): void =>
      isolated(() => {
        if (!editorOf(this.binding)?.pending) return;
        for (const { binding } of this.#fellows)
          if (binding !== this.binding && editorOf(binding)?.pending) editorOf(binding)?.changed();
      });
    return all(
      super.listen(edits),
      listen(this.element, `change ${kitEvent(this.element, 'change')}`, share),
    );
  }
}

/** `bind:group`: on a radio, the chosen `value`; on checkboxes, an array or `Set` of the ticked ones. */
export const group: TargetDefinition = {
  order: 2,
  create(element, site) {
    const binding = site as ElementBinding;
    if (awaitsDefinition(element)) return awaitDefinition(element, binding);
    if (isRadio(element) && 'checked' in element) return survivingReset(new Radio(binding), site);
    if ((element as HTMLInputElement).type === 'checkbox' || (isCustom(element) && 'checked' in element))
      return survivingReset(new Checkbox(binding), site);
    throw new BindingError('unknown-target', '`group` needs a radio or a checkbox.');
  },
};
