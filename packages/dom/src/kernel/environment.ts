import type { BindingOptions, Converters, InitialValue } from '@bindloom/binding-core';
import {
  type EngineParts,
  Environment,
  isPageObject,
  type Reference,
  type Scope,
  type Site,
} from '@bindloom/binding-core/internal';
import type { Signal } from '@preact/signals-core';
import { builtIn, folded, isElement } from '../page/nodes.js';
import type { TargetDeclaration } from './declaration.js';
import { languageOf } from './language.js';
import type { TargetDefinition, Targets } from './target.js';

/** The options of `bind`. */
export interface BindOptions extends BindingOptions {
  /** More targets, by camelCase name. */
  readonly targets?: Targets;
}

/** A template with named inputs, and perhaps a view model of its own. */
export interface ControlDefinition {
  /** Without it, the markup's `<template bind:control>` of the same name. */
  readonly template?: Element | PromiseLike<Element> | null;
  /** Each use gets a new one as its data context, and calls its `dispose`, if any, at the end. */
  readonly model?: new () => object;
  /** The default is the template's `bind:inputs`, or else the model's fields. */
  readonly inputs?: readonly string[];
}

/** The options of `mount`. */
export interface MountOptions extends BindOptions {
  /** What binding attributes start with, instead of `bind:`. */
  readonly prefix?: string;
  /** Also binds markup that is added later, and releases markup that is removed. */
  readonly observe?: boolean;
  /** `Target` makes `Initial=Target` the default outside templates, for a form that a server has filled in. */
  readonly initial?: InitialValue;
  /** Controls by camelCase name, besides those that the markup defines. */
  readonly controls?: Readonly<Record<string, ControlDefinition>>;
}

/** The parts that a `mount` is made from. */
export interface MountParts {
  readonly targets?: Targets;
  /** `StringFormat`, and numbers and dates in a culture, need the one named `format`. */
  readonly converters?: Converters;
}

/** What a feature does about markup, while the kernel analyses it. */
export interface MarkupReader {
  /** Whether an attribute is the feature's to read, and no binding. `names` are all on the element. */
  claims?(name: string, names: readonly string[], element: Element, environment: PageEnvironment): boolean;
  /** A tree is about to be analysed. */
  scan?(root: ParentNode, environment: PageEnvironment, where: Where): void;
  /** An element's attributes have been read, and its bindings declared. It may change those. */
  visit?(
    element: Element,
    declarations: TargetDeclaration[],
    environment: PageEnvironment,
    where: Where,
  ): void;
  /** A node of the live page is about to have its children bound. */
  beforeChildren?(parent: ParentNode): void;
}

export type PageScope = Scope<PageEnvironment>;

export type Where = 'page' | 'template';

/** Paths that lead to elements, and on from there. */
export interface ElementPaths {
  locate(reference: Reference, site: Site): unknown;
  member(element: Element, key: string): Signal | undefined;
  /** An element of this name came or went. */
  nameChanged(name: string): void;
}

/** The places where features plug into a mount, besides its targets and those of the engine. */
export interface PageParts extends EngineParts, MountParts {
  readonly elements: (environment: PageEnvironment) => ElementPaths;
  /** The target for a name that is not among the targets. */
  readonly properties?: (name: string) => TargetDefinition;
  readonly observe?: MarkupReader & { start(root: ParentNode, mount: Scope): () => void };
  readonly readers?: readonly MarkupReader[];
}

/** What the bindings of one mount share, in a page. */
export class PageEnvironment extends Environment {
  declare readonly options: MountOptions;
  declare readonly parts: PageParts;
  readonly prefix: string;
  readonly targets: Targets;
  readonly readers: readonly MarkupReader[];
  readonly #byFoldedName: Map<string, TargetDefinition>;
  readonly #elements: ElementPaths;

  constructor(parts: PageParts, options: MountOptions) {
    super(options, parts);
    this.prefix = (options.prefix || 'bind:').toLowerCase();
    this.targets = { ...parts.targets, ...options.targets };
    this.readers = [
      ...(parts.readers ?? []),
      ...((options.observe && parts.observe && [parts.observe]) || []),
    ];
    this.#byFoldedName = new Map(
      Object.entries(this.targets).map(([name, target]) => [folded(name), target]),
    );
    this.#elements = parts.elements(this);
  }

  /** The definition for a target's name in any spelling. */
  definition(name: string): TargetDefinition | undefined {
    return this.#byFoldedName.get(folded(name));
  }

  nameChanged(name: string): void {
    this.#elements.nameChanged(name);
  }

  override locate(reference: Reference, site: Site): unknown {
    return this.#elements.locate(reference, site);
  }

  override member(holder: unknown, key: unknown): Signal | undefined {
    if (!isPageObject(holder) || !isElement(holder as Node) || typeof key !== 'string') return undefined;
    return this.#elements.member(holder as Element, key);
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
