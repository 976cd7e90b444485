import { BindingError, DoNothing, type Edits, type Target, type TargetType } from '@bindloom/binding-core';
import {
  bounded,
  canWrite,
  type EditableTarget,
  isCollection,
  isObject,
  sameValue,
  suggest,
  toPublicTarget,
} from '@bindloom/binding-core/internal';
import type { EditWatcher } from '../editing/edit-watcher.js';
import type { FieldEditor } from '../editing/field-editor.js';
import { restoredAfterReset } from '../editing/one-way.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import { languageChanged } from '../kernel/language.js';
import type { TargetDefinition } from '../kernel/target.js';
import { awaitsDefinition, whenDefined } from '../page/custom-elements.js';
import { elementChanged, writeTo } from '../page/element-state.js';
import { isKitField } from '../page/kits.js';
import { builtIn, classOf, folded, isCustom, isForm, isSvg, kebabCase, setAttribute } from '../page/nodes.js';
import { AttributeTarget } from './attr.js';
import { CollectionProperty } from './collections.js';
import { isBlob, isKind } from './kinds.js';
import { followingSource } from './media-sources.js';
import { ObjectUrl } from './object-url.js';
import { propertyName, propertyNames } from './properties.js';
import { attributeOf, booleanText, booleanWords, defaultOf } from './reflection.js';
import { editsScript, isHtmlName, isUrlName, restorable, safeValue, toText } from './safety.js';

export class PropertyTarget<E extends Element = Element> implements EditableTarget {
  readonly type: TargetType = 'any';
  readonly #name: string;
  readonly #lowerName: string;
  readonly #attribute: string;
  /** The browser's property, as opposed to a custom element's own. */
  readonly #native: boolean;
  /**
   * The property takes keywords too, as `hidden` takes `until-found`, or its default is not false. Values reach it
   * unconverted.
   */
  readonly #worded: boolean;
  readonly #original: readonly [property: unknown, attribute: string | null];
  readonly #url: ObjectUrl | undefined;
  /** The last thing written was a value, and not null or what the page had. */
  #hasValue = false;
  protected watcher: EditWatcher | undefined;
  /**
   * Turns a URL property's value into text. Other properties have none, since the element reads their objects itself.
   */
  readonly prepare?: (value: unknown) => unknown;
  readonly #collection: CollectionProperty | undefined;

  constructor(
    readonly element: E,
    name: string,
    readonly twoWay: boolean,
    wantsType = false,
  ) {
    const current = builtIn(element, name as keyof Element);
    const kind = typeof current;
    this.#name = name;
    this.#lowerName = name.toLowerCase();
    this.#native = !isCustom(element) || name in HTMLElement.prototype;
    this.#attribute = attributeOf(name);
    this.#worded =
      this.#native &&
      !wantsType &&
      (/^(hidden|popover|crossOrigin|preservesPitch)$/.test(name) ||
        !!booleanWords(element, this.#attribute));
    this.#original = [current, element.getAttribute(this.#attribute)];
    // `data` is an address on <object>, but on a custom element it is the data.
    if (isUrlName(this.#lowerName) && (this.#native || name !== 'data')) this.#url = new ObjectUrl();
    else if (
      !this.#worded &&
      (kind === 'boolean' ||
        (this.#native && (kind === 'number' || kind === 'string') && !isHtmlName(this.#lowerName)))
    ) {
      this.type = kind;
    }
    if (this.#url && this.#native)
      this.prepare = (value) => (value == null || isBlob(value) ? value : toText(value));
    if (!this.#native && this.type === 'any')
      this.#collection = new CollectionProperty(element, name, () => {
        this.watcher?.shown();
        // A select must find its value among its new items.
        if (!this.twoWay && !this.watcher) elementChanged(element, true);
      });
  }

  get isAddress(): boolean {
    return !!this.#url;
  }

  write(given: unknown, binding?: ElementBinding): void {
    const { element } = this;
    const safe = safeValue(element, this.#lowerName, this.#converted(given), false);
    const value = this.#url ? this.#url.for(safe) : safe;
    const [original] = this.#original;
    followingSource(element, () => {
      if (!this.#native || typeof original === 'function') {
        // A kit's text field would submit null as the word, or throw.
        this.#assign(value == null && typeof original === 'string' && isKitField(element) ? '' : value);
      } else if (value == null) this.#restore(defaultOf(element, this.#name) ?? null, null);
      else if (!this.#holds(value)) this.#set(value);
    });
    this.#collection?.follow(value, binding);
    this.#hasValue = value != null;
    this.#written();
  }

  reset(): void {
    this.#url?.for(null);
    if (this.#native) followingSource(this.element, () => this.#restore(...this.#original));
    else this.#assign(this.#original[0]);
    this.#collection?.dispose();
    this.#hasValue = false;
    this.#written();
  }

  /** A value as a built-in property means it, where the browser's own conversion would misread it. */
  #converted(value: unknown): unknown {
    const [original] = this.#original;
    if (this.#native && isKind(original, 'DOMTokenList')) {
      if (isCollection(value)) return [...bounded(value)].join(' ');
    } else if (!this.#worded || value == null) return value;
    if (this.#name === 'hidden')
      return (typeof value === 'string' && /^until-found$/i.test(value) && value) || !!value;
    if (typeof original === 'boolean')
      return !!value && value !== booleanText(this.element, this.#attribute, false);
    return typeof value === 'boolean' ? booleanText(this.element, this.#attribute, value) : value;
  }

  /**
   * Whether a write is needless, and might restart a load, clear a canvas or move a caret. The getter alone
   * does not tell: it may give a default or a clamped value, which the attribute does not hold.
   */
  #holds(value: unknown): boolean {
    const text = this.element.getAttribute(this.#attribute);
    const isSame = sameValue(value, builtIn(this.element, this.#name as keyof Element));
    if (this.#url || this.#name === 'srcdoc') return text !== null && (isSame || text === String(value));
    return (
      isSame &&
      (isObject(value) ||
        this.type === 'boolean' ||
        text === String(value) ||
        (this.#hasValue && !!this.watcher))
    );
  }

  #set(value: unknown): void {
    try {
      Reflect.set(this.element, this.#name, value);
    } catch (error) {
      // Some refuse their own default, as `maxLength` does -1.
      if (!sameValue(value, defaultOf(this.element, this.#name))) throw error;
      this.element.removeAttribute(this.#attribute);
    }
  }

  /** Puts back the attribute, and the property too where that does not follow it. */
  #restore(property: unknown, attribute: string | null): void {
    const { element } = this;
    const putBack = (): void => {
      if (element.getAttribute(this.#attribute) !== attribute)
        setAttribute(element, this.#attribute, restorable(element, this.#lowerName, attribute));
    };
    putBack();
    if (this.#url || editsScript(element, this.#name, property)) return;
    this.#assign(property);
    // Assigning the property may have set the attribute again, as restoring an image's `width` to its natural width
    // does. The page had none, so it is removed once more.
    putBack();
  }

  #assign(value: unknown): void {
    const { element } = this;
    if (sameValue(value, builtIn(element, this.#name as keyof Element))) return;
    writeTo(element, () => {
      (element as unknown as Record<string, unknown>)[this.#name] = value;
    });
  }

  #written(): void {
    this.watcher?.shown();
    if (this.#name === 'lang') languageChanged();
  }

  read(): unknown {
    return builtIn(this.element, this.#name as keyof Element);
  }

  listen(edits: Edits): () => void {
    this.watcher = (edits as FieldEditor).watch(this);
    return this.watcher.listen(this.#name);
  }

  snapshot(): unknown {
    const value = builtIn(this.element, this.#name as keyof Element);
    return Array.isArray(value) ? [...value] : value;
  }

  get canUndo(): boolean {
    return typeof this.snapshot() === 'string';
  }

  dispose(): void {
    this.#url?.for(null);
    this.#collection?.dispose();
  }
}

/** What `value` offers to other two-way properties. It is taken from the mount, so that a one-way app need not link it. */
export interface HasKitValues extends TargetDefinition {
  inProperty?(binding: ElementBinding, name: string): Target | undefined;
}

/** Stands in until a custom element is defined: a property set before that would hide the class's setter. */
export function awaitDefinition(element: Element, binding: ElementBinding): Target {
  const dispose = whenDefined(element, () => binding.act(() => binding.retarget()));
  const twoWay = binding.declaration.plan.initial === 'Target';
  return toPublicTarget({ targetKind: 'placeholder', twoWay, read: () => DoNothing, dispose });
}

/** The target for a property written in any spelling; on SVG, the attribute. */
export function propertyTarget(
  element: Element,
  written: string,
  binding: ElementBinding,
  twoWay = false,
): Target {
  if (
    isAttributeName(written) &&
    !(isCustom(element) && !written.startsWith('aria-') && propertyName(element, written))
  ) {
    return new AttributeTarget(element, written);
  }
  return ownProperty(element, written, binding, twoWay);
}

/** The same, even for a name that is otherwise bound as an attribute. */
function ownProperty(element: Element, written: string, binding: ElementBinding, twoWay = false): Target {
  const { targets } = binding.scope.environment;
  const waits = awaitsDefinition(element);
  const name = propertyName(element, written);
  if (waits && !name) return awaitDefinition(element, binding);
  const writable = name && canWrite({ holder: isForm(element) ? classOf(element) : element, key: name });
  if (isSvg(element) && !writable) return new AttributeTarget(element, written);
  if (
    name &&
    (isCustom(element) || name.startsWith('on') || typeof Reflect.get(element, name) !== 'function')
  ) {
    if (writable || binding.declaration.plan.mode === 'OneWayToSource') {
      // A kit may keep its value under another name, as UI5's combo box does in `selectedValue`.
      const asValue =
        binding.declaration.plan.mode === 'TwoWay' &&
        (targets.value as HasKitValues | undefined)?.inProperty?.(binding, name);
      if (asValue) return asValue;
      // This converter gives a boolean only to a target that says it takes one.
      const wantsType = binding.declaration.plan.stages.at(-1)?.name === 'visibility';
      return new PropertyTarget(element, name, twoWay, wantsType);
    }
    throw new BindingError(
      'not-writable',
      `\`${name}\` is read-only. Use Mode=OneWayToSource, or \`attr.${written}\`.`,
    );
  }
  if (folded(written) === 'virtualitems')
    throw new BindingError('unknown-target', 'Give mount `targets: { virtualItems }` to use this.');
  const hint = propertyName(element, `on${written}`)
    ? ` For the event, use \`on.${written}\`.`
    : suggest(written, [...Object.keys(targets), ...propertyNames(element)].map(kebabCase)) ||
      ` For an attribute, use \`attr.${written}\`.`;
  throw new BindingError(
    'unknown-target',
    `\`${written}\` is neither a target nor a property of this element.${hint}`,
  );
}

/** Whether a property, by folded name, replaces its element's content. */
export function isContentProperty(name: string): boolean {
  return /^(inner(html|text)|textcontent)$/.test(name);
}

/** Whether a name that is no target is bound as an attribute, on any element. */
export function isAttributeName(written: string): boolean {
  return /^(aria-|data-|role$|list$|form$)/.test(written);
}

/** The part that binds any other name as a property. */
export function properties(written: string): TargetDefinition {
  return {
    ownsContent: isContentProperty(folded(written)),
    create(element, binding: ElementBinding) {
      const target = propertyTarget(element, written, binding);
      // These are a field's value under other names.
      return /^(selected|valueas(number|date))$/.test(folded(written))
        ? restoredAfterReset(target, binding)
        : target;
    },
  };
}

/** `bind:prop.NAME`: the element's own property, even where a target has that name. */
export const prop: TargetDefinition = {
  // Without one it is a property that is named `prop`.
  argument: 'optional',
  create: (element, binding: ElementBinding) => ownProperty(element, binding.argument || 'prop', binding),
};
