// The value of a custom element. A kit's select compares values strictly, and may forget one that has no option yet.
// So it is given its own option's value, and given it again when the options change.
import { BindingError, type Target, UnsetValue } from '@bindloom/binding-core';
import {
  canWrite,
  describeValue,
  invalidMessage,
  isCollection,
  isDate,
  isObject,
  isolated,
  isSet,
  sameItems,
  temporalType,
  track,
} from '@bindloom/binding-core/internal';
import { PropertyTarget, propertyTarget } from '../display/property.js';
import { restoredAfterReset } from '../editing/one-way.js';
import { constraintMessage, holdsUnreadableText } from '../editing/validity.js';
import { type ElementBinding, findBinding } from '../kernel/element-binding.js';
import { awaitsDefinition } from '../page/custom-elements.js';
import { elementChanged, stateOf, writeTo } from '../page/element-state.js';
import { afterRendering, innerInput, isFormAssociated, isKitField, isRendering } from '../page/kits.js';
import { isCustom, watchMutations } from '../page/nodes.js';
import { choiceValue, keepTypedValue } from './choice-value.js';
import { Chosen } from './chosen.js';
import { DateText, dateTypes } from './dates.js';
import type { ValueKind } from './field-target.js';

type Valued = Element & {
  value: unknown;
  type?: unknown;
  step?: unknown;
  multiple?: boolean;
  selected?: boolean;
  reset?(): void;
};

/** The custom elements inside a host that stand for a value. */
function optionsIn(host: Element): Valued[] {
  return [...host.querySelectorAll('*')].filter((inner) => isCustom(inner) && 'value' in inner) as Valued[];
}

/** Of each element whose value is bound, the way to say that its options have changed. */
const hosts = /* @__PURE__ */ new WeakMap<Element, () => void>();

/** Boxed, so that it is written again when the options change. A collection comes with its values. */
type Prepared = readonly [value: unknown, values: unknown[] | undefined];

/** A field, a select, a group of radios, or one of their options. Which, it shows only once it has rendered. */
class KitValue extends PropertyTarget<Valued> {
  readonly isValue = true;
  readonly #chosen = new Chosen(this.element);
  /** What the property held at first tells what kind of value it takes. */
  readonly #first = super.read();
  /** It has been given a list of values for its options. */
  #hasList = false;
  readonly #stop = watchMutations(
    this.element,
    // Only an attribute shows that a kit has cleared a multiple choice. A text field's are of no interest.
    { childList: true, attributes: 'multiple' in this.element, subtree: true },
    (records) => {
      const hasNewNodes = records.some(({ type }) => type === 'childList');
      if (this.#wasCleared || (hasNewNodes && !sameItems(optionsIn(this.element), this.#options)))
        this.#optionsChanged();
    },
  );
  #options: readonly Valued[] = [];
  /** Set from a change of the options until the kit has had a task in which to follow it. */
  #timer: ReturnType<typeof setTimeout> | undefined;
  #dates: DateText | undefined;
  #writes = 0;
  /** What it was last given, until an edit. */
  #given: unknown = UnsetValue;
  /** The options that it selected one by one before the kit had told them that they are `multiple`. */
  #selectedEarly: readonly Valued[] = [];
  /** The true value that it stands for. */
  #told: readonly [unknown] | undefined;

  constructor(
    private readonly binding: ElementBinding,
    name: string,
  ) {
    super(binding.anchor as Valued, name, true);
  }

  get #held(): unknown {
    if (!this.#keepsChoicesInOptions) return super.read();
    return optionsIn(this.element).flatMap(({ selected, value }) => (selected ? [value] : []));
  }

  /** It takes many values, but its property holds only the first, as Fluent's does. */
  get #keepsChoicesInOptions(): boolean {
    return this.#hasList && !!this.element.multiple && !Array.isArray(super.read());
  }

  start(): void {
    hosts.set(this.element, () => this.#optionsChanged());
    if (optionsIn(this.element).length) this.#optionsChanged();
  }

  /** Fluent tells its options that they are `multiple` a frame or more after it is defined, and that deselects them. */
  get #wasCleared(): boolean {
    return this.#selectedEarly.some(({ multiple }) => multiple);
  }

  /** The one way to recover a value that the kit may have dropped: it is written again, after a task and after a render. */
  #optionsChanged(): void {
    if (this.#timer !== undefined) return;
    const showAgain = (): void => isolated(() => elementChanged(this.element, true));
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      showAgain();
    });
    queueMicrotask(() => afterRendering([this.element, ...optionsIn(this.element)], showAgain));
  }

  /** A kit may drop its value while its options are changing, and come to the given one frames later. Neither is an edit. */
  wasNormalized(): boolean {
    const held = this.#held;
    if (this.#timer !== undefined && !String(held ?? '')) return true;
    // Vaadin's select turns the number that it was given into text.
    const isGiven = !isObject(held) && this.#chosen.matcher([this.#given])(held);
    return this.#wasCleared || (isGiven && !holdsUnreadableText(this.element));
  }

  override readonly prepare = (value: unknown): Prepared => {
    const { element } = this;
    track(stateOf(element).setting);
    const takesMany = element.multiple || (Array.isArray(this.#first) && isKitField(element));
    const isMany =
      value == null ? takesMany : takesMany ? isCollection(value) : Array.isArray(value) || isSet(value);
    const values = isMany ? this.#chosen.take(value as Iterable<unknown>) : undefined;
    return [this.#asText(value), values];
  };

  /** The kind of date field that it says it is, if any. */
  get #dateType(): string | undefined {
    return dateTypes.find((type) => type === this.element.type);
  }

  /** A form's values are text. One that starts with none takes text if it is a choice, or an option of one. */
  get #takesText(): boolean {
    const { element } = this;
    // The values of an `items` property are the app's own, and are compared as they are.
    if (element.hasAttribute(`${this.binding.prefix}prop.items`)) return false;
    if (typeof this.#first === 'string') return isKitField(element);
    if (this.#first !== undefined && !Array.isArray(this.#first)) return false;
    const host =
      'selected' in element
        ? element.parentElement
        : element.hasAttribute(`${this.binding.prefix}items`) && element;
    return !!host && isFormAssociated(host);
  }

  #asText(value: unknown): unknown {
    const { element } = this;
    const type = this.#dateType;
    if (type) {
      this.#dates ??= new DateText();
      return this.#dates.show(value, type, String(element.step ?? '')) ?? value;
    }
    if ((isDate(value) || temporalType(value)) && typeof this.#first === 'string' && isKitField(element))
      throw new BindingError(
        'conversion-failed',
        "This element's value is text. Give the format that it takes, such as StringFormat='yyyy-MM-dd'.",
      );
    return value;
  }

  override write([value, values]: Prepared): void {
    const { element } = this;
    const options = optionsIn(element);
    const own = (wanted: unknown): unknown => {
      const matches = this.#chosen.matcher([wanted]);
      const option = options.find((each) => matches(choiceValue(each)));
      return option ? option.value : typeof wanted === 'number' && this.#takesText ? String(wanted) : wanted;
    };
    const before = this.#held;
    const isList = values && (options.length || element.multiple || value == null);
    const mapped = isList ? values.map(own) : own(value);
    const given =
      Array.isArray(mapped) && isList && Array.isArray(before) && sameItems(mapped, before) ? before : mapped;
    this.#options = options;
    this.#given = given;
    this.#selectedEarly = [];
    this.#hasList = !!isList && options.length > 0;
    const inner = holdsUnreadableText(element) && innerInput(element);
    if (inner) inner.value = '';
    try {
      super.write(given, isList ? undefined : this.binding);
    } catch (error) {
      // It may need its own parts first, and is given the value again once it has rendered.
      // On a busy page a task can come before that frame, so only a throw after the frame is final.
      const isFirst = !this.#writes++;
      if (!isKitField(element) || !(isFirst || isRendering(element))) throw error;
      if (isFirst) this.#optionsChanged();
      return;
    }
    if (this.#keepsChoicesInOptions) this.#select(options, given as unknown[]);
    else if (options.length) writeTo(element, () => this.#insist(before, given));
    this.watcher?.shown();
    this.#tellHost(value);
    this.#writes++;
    if (isKitField(element) && String(given ?? '')) this.#checkKept(given);
  }

  #select(options: readonly Valued[], values: readonly unknown[]): void {
    for (const option of options) option.selected = values.includes(option.value);
    this.#selectedEarly = options.filter(({ selected, multiple }) => selected && !multiple);
  }

  /** A kit may drop a value as it renders. That is no edit, and is a fault if it has an option for the value. */
  #checkKept(given: unknown): void {
    const { element, binding } = this;
    const write = this.#writes;
    afterRendering([element], () => {
      if (this.#wasCleared) this.#optionsChanged();
      const isSettled = write === this.#writes && !binding.disposed && this.#timer === undefined;
      if (!isSettled || String(this.#held ?? '') || element.matches(':focus-within')) return;
      this.watcher?.shown();
      const message = `The element has an option for ${describeValue(given)}, but did not keep that value. Bind its \`value\`, with a converter if that is the option's text.`;
      if (this.#options.some(({ value }) => value === given))
        binding.fault({ code: 'conversion-failed', message });
    });
  }

  #insist(before: unknown, given: unknown): void {
    const { element } = this;
    // An option may have had no text yet when the kit first copied its label.
    if (before === given && element.value === given) element.value = given;
    // Material's select ignores a value that it has no option for, and would go on showing the last.
    // So it does when the chosen option is removed. A field with suggestions may hold text that is no option.
    const isStale = before !== given || !innerInput(element);
    if (before && this.#held === before && isStale && !this.#options.some((each) => each.value === given))
      element.reset?.();
  }

  /** It may be an option, which turns what it is given into text. */
  #tellHost(value: unknown): void {
    const { element } = this;
    if (this.#options.length || (this.#told && Object.is(this.#told[0], value))) return;
    this.#told = [value];
    keepTypedValue(element, this.#told);
    // A radio's `group` depends on it.
    if (findBinding(element, 'group')) elementChanged(element, true);
    for (let host = element.parentElement; host; host = host.parentElement) hosts.get(host)?.();
  }

  override snapshot(): unknown {
    if (holdsUnreadableText(this.element)) return null;
    return this.#keepsChoicesInOptions ? this.#held : super.snapshot();
  }

  override read(): unknown {
    const { element, binding } = this;
    this.#given = UnsetValue;
    if (holdsUnreadableText(element)) {
      const locale = binding.scope.environment.locale(element);
      throw new Error(constraintMessage(element) || invalidMessage(locale, 'This value is not valid.'));
    }
    const value = this.#held;
    const type = this.#dateType;
    if (type && this.#dates) return this.#dates.read({ type, value: String(value ?? '') }, type, binding);
    const options = optionsIn(element);
    if (Array.isArray(value) && options.length)
      return this.#chosen.with(options.map((option) => [choiceValue(option), value.includes(option.value)]));
    const option = options.find((each) => each.value === value);
    return option ? choiceValue(option) : value;
  }

  override dispose(): void {
    super.dispose();
    this.#stop();
    this.#selectedEarly = [];
    clearTimeout(this.#timer);
    hosts.delete(this.element);
    keepTypedValue(this.element, undefined);
  }
}

/** The target for a custom element's value, in whichever property it keeps that. A boolean needs none of this. */
export function kitValue(binding: ElementBinding, name: string): Target | undefined {
  const element = binding.anchor;
  if (!isCustom(element) || awaitsDefinition(element) || name in HTMLElement.prototype) return undefined;
  const isValue =
    canWrite({ holder: element, key: name }) &&
    name in element &&
    typeof Reflect.get(element, name) !== 'boolean';
  return isValue ? (new KitValue(binding, name) as Target) : undefined;
}

/** `value` on a custom element, and on any other that has such a property. */
export const otherValues: ValueKind = {
  create(binding) {
    const element = binding.anchor;
    return restoredAfterReset(
      kitValue(binding, 'value') ?? propertyTarget(element, 'value', binding, isCustom(element)),
      binding,
    );
  },
  read: (element) => Reflect.get(element, 'value'),
};
