import { BindingError, DoNothing, type Edits } from '@bindloom/binding-core';
import {
  describeValue,
  type EditableTarget,
  evaluate,
  isCollection,
  isolated,
  isSet,
  nextRound,
  track,
  trackContents,
} from '@bindloom/binding-core/internal';
import { computed, type ReadonlySignal } from '@preact/signals-core';
import { awaitDefinition } from '../display/property.js';
import { editorOf } from '../editing/editor-chain.js';
import { formOf } from '../editing/form-owner.js';
import { restoredAfterReset } from '../editing/one-way.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { TargetDefinition } from '../kernel/target.js';
import { awaitsDefinition } from '../page/custom-elements.js';
import { stateOf } from '../page/element-state.js';
import { afterRendering, roleOf } from '../page/kits.js';
import { all, inDocumentOrder, isCustom, kitEvent, listen } from '../page/nodes.js';
import { Checkable, isRadio, radiosBySource } from './checkable.js';
import { choiceValue, impliedBy } from './choice-value.js';
import { Chosen, type Contents, choiceKey, contentsOf } from './chosen.js';
import { isSameSourceChecked } from './same-source.js';

/** Boxed, so that it is written again whenever the source or the input's own value changes. */
type BoxedChecked = readonly [checked: boolean];

abstract class GroupInput extends Checkable<BoxedChecked> {
  /** The tick that the source last called for. */
  shown = false;

  constructor(readonly binding: ElementBinding) {
    super(binding.anchor as HTMLInputElement);
  }

  get input(): HTMLInputElement {
    return this.element;
  }

  protected abstract includes(source: unknown, own: unknown): boolean;

  prepare(source: unknown): BoxedChecked {
    track(stateOf(this.element).setting);
    this.shown = this.includes(source, choiceValue(this.element));
    return [this.shown];
  }

  protected show([checked]: BoxedChecked): void {
    this.setChecked(checked);
  }
}

class Radio extends GroupInput implements EditableTarget<BoxedChecked> {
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
    return shown && !isSameSourceChecked(this.binding) ? null : DoNothing;
  }
}

/** A collection, and a test for being in it. */
type Ticked = Contents & { has(value: unknown): boolean };

function readTicked(collection: Iterable<unknown> | null | undefined): Ticked {
  const contents = contentsOf(collection);
  return { ...contents, has: new Chosen().matcher(contents.values) };
}

const beingRead = /* @__PURE__ */ new WeakMap<object, ReadonlySignal<Ticked>>();

/** All boxes on a collection hear of a change in one round of the update, so it is read once for that round. Tracked. */
function tickedIn(collection: Iterable<unknown>): Ticked {
  if (!beingRead.has(collection)) {
    beingRead.set(
      collection,
      computed(() => readTicked(trackContents(collection))),
    );
    nextRound(() => beingRead.delete(collection));
  }
  return track(beingRead.get(collection) as ReadonlySignal<Ticked>) as Ticked;
}

/** What some boxes stand for and whether they are ticked, in the page's order. */
function choicesOf(boxes: readonly GroupInput[]): (readonly [value: unknown, chosen: boolean])[] {
  return boxes
    .map(({ input }) => input)
    .sort(inDocumentOrder)
    .map((input) => [choiceValue(input), input.checked]);
}

class Checkbox extends GroupInput implements EditableTarget<BoxedChecked> {
  readonly #chosen = new Chosen();
  #ticked: Ticked | undefined;
  /**
   * Another box's edit already includes this box's state, as when a script or a reset changes many at once. This box
   * then has nothing to write.
   */
  #includedByOther: boolean | undefined;

  protected includes(source: unknown, own: unknown): boolean {
    if (source != null && !isCollection(source)) {
      throw new BindingError(
        'conversion-failed',
        `${describeValue(source)} is not an array or a Set. For one box, use \`checked\`.`,
      );
    }
    this.#ticked = source ? tickedIn(source) : readTicked(null);
    this.#chosen.keep(this.#ticked);
    return this.#ticked.has(own);
  }

  get #hasEdit(): boolean {
    return !!editorOf(this.binding)?.edit?.state.draft;
  }

  /** The other boxes on the same source, in the same form and group, that pass a test. */
  #otherBoxes(test: (box: Checkbox) => boolean): Checkbox[] {
    const editor = editorOf(this.binding);
    const form = formOf(this.element);
    return (editor?.properties[0]?.fields ?? []).flatMap((field) => {
      const box = field.binding.target;
      const passes = box instanceof Checkbox && box !== this && test(box);
      return passes && formOf(box.element) === form && field.group === editor?.group ? box : [];
    });
  }

  read(): unknown {
    const isIncluded = this.#includedByOther === this.element.checked && !this.#hasEdit;
    this.#includedByOther = undefined;
    if (isIncluded) return DoNothing;
    // Other boxes may be checked though the collection lacks their values: after a reset, or while their edits wait
    // or are refused.
    const edited = this.#otherBoxes(
      (box) =>
        (box.shown !== box.input.checked || box.#hasEdit) &&
        box.input.checked !== !!this.#ticked?.has(choiceValue(box.input)),
    );
    for (const box of edited) box.#includedByOther = box.input.checked;
    if (edited.length)
      nextRound(() => {
        for (const box of edited) box.#includedByOther = undefined;
      });
    const ticked = this.#chosen.with(choicesOf([this, ...edited])) as Iterable<unknown>;
    return editorOf(this.binding)?.pending ? this.#inSourceOrder(ticked) : ticked;
  }

  /** Ticks that are not yet written give the same collection in whatever order they were made. */
  #inSourceOrder(ticked: Iterable<unknown>): unknown {
    const source = editorOf(this.binding)?.reading.converted;
    const saved = contentsOf(isCollection(source) ? source : null).values;
    const { values, has } = readTicked(ticked);
    const wasSaved = this.#chosen.matcher(saved);
    const boxes = choicesOf([this, ...this.#otherBoxes(({ input }) => input.checked)]);
    const places = new Map(boxes.map(([value], place) => [choiceKey(undefined, value), place]));
    const placeOf = (value: unknown): number => places.get(choiceKey(undefined, value)) ?? -1;
    const added = values.filter((value) => !wasSaved(value)).sort((a, b) => placeOf(a) - placeOf(b));
    const ordered = [...saved.filter(has), ...added];
    return isSet(ticked) ? new Set(ordered) : ordered;
  }

  override listen(edits: Edits): () => void {
    // Each box's edit is the whole collection. So the other boxes with an unsaved edit read it again, or saving
    // theirs would undo this click.
    const share = (): void =>
      isolated(() => {
        if (this.#hasEdit)
          for (const { binding } of this.#otherBoxes((box) => box.#hasEdit)) editorOf(binding)?.changed();
      });
    return all(
      super.listen(edits),
      listen(this.element, `change ${kitEvent(this.element, 'change')}`, share),
    );
  }
}

function isTickRole(element: Element): boolean {
  return /^(radio|checkbox|switch)$/.test(roleOf(element) ?? '');
}

/** For an element that has no role, perhaps because it has not rendered: one value is for radios, a collection for boxes. */
function inferKindFromSource(binding: ElementBinding): void {
  const element = binding.anchor;
  const value = evaluate(binding.declaration.plan, binding, 'any');
  const isKnown = value != null && typeof value !== 'symbol';
  const isSingle = isKnown && !isCollection(value);
  if (isSingle) radiosBySource.add(element);
  afterRendering([element], () => {
    if (binding.disposed) return;
    if (isTickRole(element)) radiosBySource.delete(element);
    else if (!isKnown)
      binding.report({
        code: 'unknown-target',
        severity: 'warning',
        message: 'This may be a radio or a checkbox. Write role="radio" or role="checkbox" on it.',
      });
    if (isRadio(element) !== isSingle) binding.act(() => binding.retarget());
  });
}

/** `bind:group`: on a radio, the chosen `value`; on checkboxes, an array or `Set` of the ticked ones. */
export const group: TargetDefinition = {
  order: 2,
  create(element, binding: ElementBinding) {
    if (awaitsDefinition(element)) return awaitDefinition(element, binding);
    if (isCustom(element) && 'checked' in element && !isTickRole(element)) inferKindFromSource(binding);
    if (isRadio(element) && 'checked' in element) return restoredAfterReset(new Radio(binding), binding);
    if ((element as HTMLInputElement).type === 'checkbox' || (isCustom(element) && 'checked' in element))
      return restoredAfterReset(new Checkbox(binding), binding);
    throw new BindingError('unknown-target', '`group` needs a radio or a checkbox.');
  },
};
