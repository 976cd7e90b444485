import type { BindingOptions, Converters, InitialValue } from '@bindloom/binding-core';
import {
  Environment,
  fire,
  type Reference,
  type Site,
  type Trigger,
  track,
  trigger,
} from '@bindloom/binding-core/internal';
import type { Signal } from '@preact/signals-core';
import type { Capturing } from './page/capturing.js';
import { memberOf } from './page/element-members.js';
import { languageOf } from './page/language.js';
import { locateName, locateRelative } from './page/locate.js';
import { builtIn, folded, isElement } from './page/nodes.js';
import type { TargetDefinition, Targets } from './target.js';

/** The options of `bind`. */
export interface BindOptions extends BindingOptions {
  /** More targets, by camelCase name. */
  readonly targets?: Targets;
}

/** The options of `mount`. */
export interface MountOptions extends BindOptions {
  /** What binding attributes start with, instead of `bind:`. */
  readonly prefix?: string;
  /** Also binds markup that is added later, and releases markup that is removed. */
  readonly observe?: boolean;
  /** `Target` makes `Initial=Target` the default outside templates, for a form that a server has filled in. */
  readonly initial?: InitialValue;
}

/** The parts that a `mount` is made from. */
export interface MountParts {
  readonly targets?: Targets;
  /** `StringFormat`, and numbers and dates in a culture, need the one named `format`. */
  readonly converters?: Converters;
}

/** What the bindings of one mount share, in a page. */
export class PageEnvironment extends Environment {
  declare readonly options: MountOptions;
  readonly prefix: string;
  readonly targets: Targets;
  /** Absent outside a mount, and in one on a plain fragment, which no event passes. */
  capturing: Capturing | undefined;
  readonly #byFoldedName: Map<string, TargetDefinition>;
  readonly #nameChanges = new Map<string, Trigger>();
  /** `Element` in the window of the bound tree, which may be another frame. */
  readonly #elementClass: typeof Element;

  constructor(parts: MountParts, options: MountOptions, document: Document) {
    super(options, parts.converters ?? {});
    this.#elementClass = document.defaultView?.Element ?? Element;
    this.prefix = (options.prefix || 'bind:').toLowerCase();
    this.targets = { ...parts.targets, ...options.targets };
    this.#byFoldedName = new Map(
      Object.entries(this.targets).map(([name, target]) => [folded(name), target]),
    );
  }

  /** The definition for a target's name in any spelling. */
  definition(name: string): TargetDefinition | undefined {
    return this.#byFoldedName.get(folded(name));
  }

  /** An element of this name came or went. */
  nameChanged(name: string): void {
    fire(this.#nameChanges.get(name));
  }

  override locate(reference: Reference, site: Site): unknown {
    if (reference.to !== 'name') return locateRelative(reference, site);
    const name = reference.name as string;
    if (!this.#nameChanges.has(name)) this.#nameChanges.set(name, trigger());
    track(this.#nameChanges.get(name) as Trigger);
    return locateName(name, site, this.prefix);
  }

  override member(holder: unknown, key: unknown): Signal | undefined {
    // Asking for `nodeType` instead would subscribe to that key on every reactive object.
    if (!(holder instanceof this.#elementClass) || typeof key !== 'string') return undefined;
    // WPF's name for an element's context, so that its bindings can be pasted.
    const name = key === 'DataContext' ? 'context' : key;
    const camelCase = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    return memberOf(
      holder,
      camelCase,
      Object.hasOwn(this.targets, camelCase) ? this.targets[camelCase] : undefined,
    );
  }

  override cultureAt(anchor: object): string {
    return languageOf(anchor as Element) || super.cultureAt(anchor);
  }

  override identify(anchor: object): { name: string; element?: Element } {
    const element = anchor as Element;
    if (!isElement(element)) return { name: 'The mount' };
    const id = builtIn(element, 'id');
    const [firstClass] = builtIn(element, 'classList');
    return { name: `<${element.localName}${id ? `#${id}` : firstClass ? `.${firstClass}` : ''}>`, element };
  }
}
