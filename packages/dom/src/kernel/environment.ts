import type { BindingOptions, Converters, InitialValue } from '@bindloom/binding-core';
import {
  Environment,
  fire,
  isPageObject,
  type Reference,
  type Site,
  type Trigger,
  track,
  trigger,
} from '@bindloom/binding-core/internal';
import type { Signal } from '@preact/signals-core';
import { memberOf } from '../elements/element-members.js';
import { languageOf } from './language.js';
import { locateName, locateRelative } from '../elements/locate.js';
import { builtIn, camelCase, folded, isElement } from '../page/nodes.js';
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
  readonly #byFoldedName: Map<string, TargetDefinition>;
  readonly #nameChanges = new Map<string, Trigger>();

  constructor(parts: MountParts, options: MountOptions) {
    super(options, parts.converters ?? {});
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
    if (!isPageObject(holder) || !isElement(holder as Node) || typeof key !== 'string') return undefined;
    // WPF's name for an element's context, so that its bindings can be pasted.
    const name = camelCase(key === 'DataContext' ? 'context' : key);
    return memberOf(
      holder as Element,
      name,
      Object.hasOwn(this.targets, name) ? this.targets[name] : undefined,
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
