import { folded } from '@bindloom/dom/internal';
import type { PageReader } from '../bindings/page-reader.js';
import type { Scope } from '../bindings/scope.js';
import { templateName } from '../bindings/scopes.js';
import type { Page, Tag } from '../html/page.js';
import type { Project } from '../types/project.js';
import { either, memberOf, named, recordOf, type Value } from '../types/value.js';
import { type Catalog, type ControlInfo, type Input, type Template, templateOfFile } from './catalog.js';
import { Flow } from './flow.js';
import type { ControlTag } from './uses.js';

/** What is known of the places where a template shows. The empty objects are keys in the flow. */
interface Showing {
  readonly controls: ControlInfo[];
  readonly item: object;
  readonly parent: object;
  readonly root: object;
  isListed: boolean;
  isGuarded: boolean;
}

/** For each `bind:template="#name"` whose own file lacks the name: the templates that it may mean. */
function templatesElsewhere(pages: readonly Page[]): Map<Tag, Template[]> {
  const found = new Map<Tag, Template[]>();
  for (const home of pages) {
    for (const host of home.tags) {
      const name = templateName(host);
      if (!name || home.tags.some(({ names }) => names.includes(name))) continue;
      const isMeant = (tag: Tag): boolean =>
        tag.name === 'template' &&
        (tag.names.includes(name) || (tag.parent?.name !== 'template' && !!tag.parent?.names.includes(name)));
      found.set(
        host,
        pages.flatMap((page) => page.tags.filter(isMeant).map((root) => ({ page, root }))),
      );
    }
  }
  return found;
}

/** The data contexts that controls and template files get from where they are used. */
export class Contexts {
  readonly #flow = new Flow();
  /** By the `<template>`, or by the page that is one as a whole. */
  readonly #showings = new Map<Tag | Page, Showing>();
  /** By the `<template>`, for the lists in other files that name it. */
  readonly #namedElsewhere = new Map<Tag | Page, Showing>();
  /** Some `bind:template` may give any file. */
  #mayBeShared = false;
  #hasLearnt = false;

  constructor(
    private readonly pages: readonly Page[],
    private readonly project: Project,
    catalog: Catalog,
  ) {
    for (const control of catalog.controls)
      if (control.template) this.#showingOf(control.template).controls.push(control);
  }

  #showingOf({ page, root }: Template, showings: Map<Tag | Page, Showing> = this.#showings): Showing {
    let showing = showings.get(root ?? page);
    if (!showing) {
      showing = { controls: [], item: {}, parent: {}, root: {}, isListed: false, isGuarded: false };
      showings.set(root ?? page, showing);
    }
    return showing;
  }

  /** The scope in a template or a file. Undefined if it is no control, and no list is known to show it. */
  scopeIn(template: Tag | Page): Scope | undefined {
    return this.#scopeOf(this.#showings.get(template));
  }

  /** The scope of the rows in other files whose `bind:template` names this template. */
  rowsElsewhere(template: Tag): Scope | undefined {
    return this.#scopeOf(this.#namedElsewhere.get(template));
  }

  #scopeOf(showing: Showing | undefined): Scope | undefined {
    if (!showing) return undefined;
    const flow = this.#flow;
    const { controls, isListed, isGuarded } = showing;
    const contexts = controls.map((control) => this.#contextOf(control));
    const root = flow.get(showing.root);
    return {
      context: either(isListed ? [...contexts, flow.get(showing.item)] : contexts),
      parent: { context: flow.get(showing.parent), root },
      root,
      guarded: isGuarded,
      shared: isListed && this.#mayBeShared,
    };
  }

  #contextOf({ tag, model, inputs }: ControlInfo): Value {
    if (!inputs) return model?.value;
    const given = [...inputs.values()].filter(({ name }) => !model || !memberOf(model.value, named(name)));
    const [record] = recordOf(new Map(given.map((input) => [input.name, this.#flow.get(input)]))) ?? [];
    if (model || !record) return either([model?.value, given.length && record ? [record] : []]);
    return [
      {
        ...record,
        label: () => `the inputs of <${tag}>`,
        member(step) {
          const member = record.member(step);
          return member && { ...member, inputs: given.filter(({ name }) => name === step.key) };
        },
      },
    ];
  }

  /** Works the contexts out. `readerOf` gives a new reader each time, as a reader keeps the scopes it finds. */
  settle(usesIn: (page: Page) => ReadonlyMap<Tag, ControlTag>, readerOf: (page: Page) => PageReader): void {
    const hasFiles = this.pages.some((page) => this.project.mounts.templateFilesOf(page).length);
    const chooses = (tag: Tag): boolean => hasFiles && tag.bindings.has('template') && !templateName(tag);
    const named = templatesElsewhere(this.pages);
    const pages = this.pages.filter(
      (page) => usesIn(page).size || page.tags.some((tag) => chooses(tag) || named.has(tag)),
    );
    this.#flow.settle(() => {
      this.#hasLearnt = false;
      let mayBeShared = false;
      for (const page of pages) {
        const reader = readerOf(page);
        for (const tag of reader.boundTags()) {
          const use = usesIn(page).get(tag);
          if (use) this.#passInputs(tag, use, reader);
          this.#passToNamed(tag, reader, named.get(tag) ?? []);
          if (chooses(tag) && !this.#passItem(tag, reader)) mayBeShared = true;
        }
      }
      if (mayBeShared && !this.#mayBeShared) this.#hasLearnt = this.#mayBeShared = true;
      return this.#hasLearnt;
    });
  }

  #show(showing: Showing, { context, root }: Scope, isGuarded: boolean | undefined): void {
    this.#flow.give(showing.parent, context);
    this.#flow.give(showing.root, root);
    if (isGuarded && !showing.isGuarded) this.#hasLearnt = showing.isGuarded = true;
  }

  #list(showing: Showing, scope: Scope, item: Value): void {
    // An item that names its own template may be of a subclass.
    this.#show(showing, scope, true);
    this.#flow.give(showing.item, item);
    if (!showing.isListed) this.#hasLearnt = showing.isListed = true;
  }

  #passToNamed(host: Tag, { scopes }: PageReader, templates: readonly Template[]): void {
    // If several files have the name, it is not known which of them shows these items.
    const isSure = templates.every(({ page }) => page === templates[0]?.page);
    for (const template of templates) {
      const showings = this.#showings.has(template.root ?? template.page)
        ? this.#showings
        : this.#namedElsewhere;
      const scope = isSure ? scopes.at(host) : { context: undefined, root: undefined };
      this.#list(this.#showingOf(template, showings), scope, isSure ? scopes.itemOf(host) : undefined);
    }
  }

  #passInputs(tag: Tag, use: ControlTag, reader: PageReader): void {
    const scope = reader.scopes.at(tag);
    for (const { template, inputs } of use.controls) {
      if (template) this.#show(this.#showingOf(template), scope, scope.guarded);
      const values = new Map<Input | undefined, Value>();
      for (const name of tag.attributes.keys())
        values.set(inputs?.get(folded(name)), this.project.types.string);
      for (const attribute of use.inputs)
        values.set(inputs?.get(folded(attribute.name)), reader.read(attribute, tag, scope)?.value);
      for (const [input, value] of values) if (input) this.#flow.give(input, value);
    }
  }

  /** Whether the files that a `bind:template` gives are known. */
  #passItem(host: Tag, reader: PageReader): boolean {
    const { scopes } = reader;
    const attribute = host.bindings.get('template');
    const reading = attribute && reader.read(attribute, host, scopes.of(host, attribute));
    const files = reading?.properties?.flatMap((member) => this.project.templateFiles.heldBy(member)) ?? [];
    for (const page of this.pages.filter(({ file }) => files.includes(file)))
      this.#list(this.#showingOf(templateOfFile(page)), scopes.at(host), scopes.itemOf(host));
    return files.length > 0;
  }
}
