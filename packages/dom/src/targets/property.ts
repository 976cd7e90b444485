import { BindingError, DoNothing, type Edits, type Target, type TargetType } from '@bindloom/binding-core';
import { canWrite, sameValue, suggest } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../element-binding.js';
import type { PageEnvironment } from '../environment.js';
import { EditWatcher } from '../forms/edit-watcher.js';
import { isKitControl } from '../forms/owner.js';
import { awaitsDefinition, whenDefined } from '../page/custom-elements.js';
import { languageChanged } from '../page/language.js';
import { builtIn, classOf, folded, isCustom, isForm, isSvg, kebabCase, setAttribute } from '../page/nodes.js';
import { propertyName, propertyNames } from '../page/properties.js';
import { isHtmlName, isUrlName, restorable, safeValue, toText } from '../page/safety.js';
import type { TargetSite } from '../target.js';
import { AttributeTarget } from './attr.js';
import { ObjectUrl } from './object-url.js';

export class PropertyTarget<E extends Element = Element> implements Target {
  readonly type: TargetType = 'any';
  readonly #name: string;
  readonly #lowerName: string;
  /** The browser's property, as opposed to a custom element's own. */
  readonly #native: boolean;
  readonly #original: readonly [property: unknown, attribute: string | null];
  readonly #url: ObjectUrl | undefined;
  protected watcher: EditWatcher | undefined;
  /** Only an address is read here. Any other object is the element's to read, and perhaps to change. */
  readonly prepare?: (value: unknown) => unknown;

  constructor(
    readonly element: E,
    name: string,
    readonly twoWay: boolean,
  ) {
    const current = builtIn(element, name as keyof Element);
    const kind = typeof current;
    this.#name = name;
    this.#lowerName = name.toLowerCase();
    this.#native = !isCustom(element) || name in HTMLElement.prototype;
    this.#original = [current, element.getAttribute(this.#attribute)];
    // `data` is an address on <object>, but on a custom element it is the data.
    if (isUrlName(this.#lowerName) && (this.#native || name !== 'data')) this.#url = new ObjectUrl();
    else if (
      kind === 'boolean' ||
      (this.#native && (kind === 'number' || kind === 'string') && !isHtmlName(this.#lowerName))
    ) {
      this.type = kind;
    }
    if (this.#url && this.#native)
      this.prepare = (value) => (value == null || value instanceof Blob ? value : toText(value));
  }

  get #attribute(): string {
    return this.#name === 'htmlFor' ? 'for' : this.#name === 'className' ? 'class' : this.#lowerName;
  }

  write(given: unknown): void {
    const safe = safeValue(this.element, this.#lowerName, given, false);
    const value = this.#url ? this.#url.for(safe) : safe;
    const [original] = this.#original;
    if (value == null && this.#native && (typeof original === 'string' || typeof original === 'number')) {
      // These would take null as the text "null" or as 0. It means that there is no attribute.
      this.element.removeAttribute(this.#attribute);
      if (typeof original === 'string' && /^(value|text|inner)/.test(this.#name)) this.#assign('');
    } else if (
      this.#native &&
      !this.element.hasAttribute(this.#attribute) &&
      /^(alt|tabIndex|download|width|height|draggable|spellcheck)$/.test(this.#name)
    ) {
      // These read as a default while their attribute is absent, yet setting that default means something.
      Reflect.set(this.element, this.#name, value);
    } else {
      // A kit's text field would submit null as the word, or throw.
      const isBlank = value == null && typeof original === 'string' && isKitControl(this.element);
      this.#assign(isBlank ? '' : value);
    }
    this.#written();
  }

  reset(): void {
    const [property, attribute] = this.#original;
    this.#url?.for(null);
    // A property that moved its attribute follows it back. Its old value may have been a mere default.
    const reflected = this.#native && this.element.getAttribute(this.#attribute) !== attribute;
    if (reflected) setAttribute(this.element, this.#attribute, restorable(this.#lowerName, attribute));
    else this.#assign(property);
    this.#written();
  }

  #assign(value: unknown): void {
    if (!sameValue(value, builtIn(this.element, this.#name as keyof Element)))
      (this.element as unknown as Record<string, unknown>)[this.#name] = value;
  }

  #written(): void {
    this.watcher?.shown();
    if (this.#name === 'lang') languageChanged();
  }

  read(): unknown {
    return builtIn(this.element, this.#name as keyof Element);
  }

  listen(edits: Edits): () => void {
    this.watcher = new EditWatcher(this, edits);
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
  }
}

/** Stands in until a custom element is defined: a property set before that would hide the class's setter. */
export function awaitDefinition(element: Element, binding: ElementBinding): Target {
  const nothing = (): void => {};
  const dispose = whenDefined(element, () => binding.act(() => binding.retarget()));
  return {
    twoWay: binding.declaration.plan.initial === 'Target',
    write: nothing,
    reset: nothing,
    read: () => DoNothing,
    dispose,
  };
}

/** The target for a property written in any spelling; on SVG, the attribute. */
export function propertyTarget(element: Element, written: string, site: TargetSite, twoWay = false): Target {
  if (
    /^(aria-|data-|role$|list$|form$)/.test(written) &&
    !(isCustom(element) && !written.startsWith('aria-') && propertyName(element, written))
  ) {
    return new AttributeTarget(element, written);
  }
  const binding = site as ElementBinding;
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
      return new PropertyTarget(element, name, twoWay);
    }
    throw new BindingError(
      'not-writable',
      `\`${name}\` is read-only. Use Mode=OneWayToSource, or \`attr.${written}\`.`,
    );
  }
  if (folded(written) === 'virtualitems')
    throw new BindingError('unknown-target', 'Give mount `targets: { virtualItems }` to use this.');
  const { targets } = binding.scope.environment as PageEnvironment;
  const mend = propertyName(element, `on${written}`)
    ? ` For the event, use \`on.${written}\`.`
    : suggest(written, [...Object.keys(targets), ...propertyNames(element)].map(kebabCase)) ||
      ` For an attribute, use \`attr.${written}\`.`;
  throw new BindingError(
    'unknown-target',
    `\`${written}\` is neither a target nor a property of this element.${mend}`,
  );
}
