import { factsOf, shippedTargets } from '@bindloom/dom/internal';
import type { Attribute } from '../html/attribute.js';
import { lineage, type Page, type Tag } from '../html/page.js';
import { either, itemsOf, memberOf, named, type Value } from '../types/value.js';
import { guarded, inside, type Scope } from './scope.js';
import { definitionOf } from './targets.js';

/** How scopes learn what attributes give. None of these reports anything. */
export interface Sources {
  read(attribute: Attribute, tag: Tag, scope: Scope): Value;
  viewModel(attribute: Attribute): Value;
  /** The scope that uses elsewhere give to a template, or without one to the whole file. */
  given(template?: Tag): Scope | undefined;
  /** The rows of the lists in other files that name a template. */
  rowsElsewhere(template: Tag): Scope | undefined;
}

const unknown: Scope = { context: undefined, root: undefined };

/** The `items` or `content` binding of a tag. */
export function listBinding(tag: Tag | undefined): Attribute | undefined {
  return tag && [...tag.bindings.values()].find(({ name }) => definitionOf(name)?.usesTemplates);
}

function isBranch({ bindings }: Tag): boolean {
  return bindings.has('if') || bindings.has('else');
}

/** The name in `bind:template="#name"`. */
export function templateName({ bindings }: Tag): string | undefined {
  return /^\s*#([^\s.|,[]+)\s*$/.exec(bindings.get('template')?.value ?? '')?.[1];
}

/**
 * Works out a scope once. `#list.selectedItem` may ask for one further down, or for the one that is being
 * worked out, which is then unknown.
 */
function once(find: (tag: Tag) => Scope): (tag: Tag) => Scope {
  const found = new Map<Tag, Scope>();
  return (tag) => {
    if (!found.has(tag)) found.set(tag, unknown).set(tag, find(tag));
    return found.get(tag) as Scope;
  };
}

/** Follows the data context through one page. */
export class Scopes {
  readonly #sources: Sources;
  /** The tags that have `bind:template`. */
  readonly #choosers: readonly Tag[];
  /** The tags that choose among their templates with `bind:when`. */
  readonly #selecting: ReadonlySet<Tag | undefined>;

  constructor(page: Page, sources: Sources) {
    this.#sources = sources;
    this.#choosers = page.tags.filter(({ bindings }) => bindings.has('template'));
    this.#selecting = new Set(
      page.tags.filter(({ bindings }) => bindings.has('when')).map(({ parent }) => parent),
    );
  }

  /** The scope that an attribute is read in. */
  of(tag: Tag, { name }: Attribute): Scope {
    if (definitionOf(name) === shippedTargets.context) return this.#around(tag);
    if (name === 'key') return this.#row(tag);
    if (name === 'when') return this.#choice(tag);
    if (name === 'if' && tag.bindings.has('else')) return guarded(this.at(tag));
    if (name !== 'template') return this.at(tag);
    // A first name that the item lacks is read on the host's context.
    const row = this.#row(tag);
    return { ...row, context: either([row.context, row.parent?.context]) };
  }

  /** The scope of a tag's own bindings. */
  readonly at = once((tag) => {
    const outer = this.#around(tag);
    const binding = tag.bindings.get('context');
    const type = tag.name === 'template' ? undefined : tag.bindings.get('type');
    if (!binding) return type ? this.#retyped(outer, type, tag) : outer;
    if (!type) return inside(outer, this.#sources.read(binding, tag, outer));
    const declared = this.#sources.viewModel(type);
    // On the outermost element, the type may as well be meant for what `context` reads.
    const mayBeOuter =
      outer.isRoot &&
      !outer.context &&
      memberOf(declared, named(/[\w$]*/.exec(binding.value.trim())?.[0] ?? ''));
    const read = mayBeOuter ? this.#sources.read(binding, tag, { ...outer, context: declared }) : declared;
    return inside(outer, either([declared, read]));
  });

  /** The item of a list or of `content`. */
  itemOf(host: Tag): Value {
    return this.#row(host).context;
  }

  #around(tag: Tag): Scope {
    const { parent } = tag;
    // Only a mount of its own binds what others skip.
    if (tag.bindings.has('skip')) return { ...unknown, isRoot: true };
    if (!parent) return this.#sources.given() ?? { ...unknown, isRoot: true };
    return parent.name === 'template' ? this.#content(parent) : this.at(parent);
  }

  /** A scope whose context `bind:type` names. */
  #retyped(scope: Scope, type: Attribute, tag: Tag): Scope {
    const context = this.#sources.viewModel(type);
    if (scope.isRoot) return { context, root: context, isRoot: true };
    // Outside templates, this may be the root of a mount inside another.
    const mayBeMount = !lineage(tag).some(({ name }) => name === 'template');
    const root = mayBeMount ? either([scope.root, context]) : scope.root;
    return { context, root, parent: scope.shared ? undefined : scope.parent };
  }

  readonly #row = once((host) => {
    const scope = this.at(host);
    const binding = listBinding(host);
    const value = binding && this.#sources.read(binding, host, scope);
    const isList = binding && factsOf(definitionOf(binding.name)).takes === 'collection';
    return inside(scope, isList ? itemsOf(value)?.value : value);
  });

  /** The list that a template stands in, or is. */
  #hostOf(template: Tag): Tag | undefined {
    const { parent } = template;
    if (listBinding(template)) return template;
    return parent?.name !== 'template' && listBinding(parent) ? parent : undefined;
  }

  /** The scope of the rows that a template may be chosen for, before `bind:type` narrows it. */
  readonly #candidate = once((template) => {
    const given = this.#sources.given(template);
    if (given) return given;
    const names = [...template.names, ...(template.parent?.names ?? [])];
    const choosers = this.#choosers.filter((tag) => names.includes(templateName(tag) ?? ''));
    const outside = choosers.filter(
      (tag) => !lineage(tag).some((each) => each.names.includes(templateName(tag) ?? '')),
    );
    const hosts = new Set([this.#hostOf(template) ?? [], outside].flat());
    const rows = [
      Array.from(hosts, (host) => this.#row(host)),
      this.#sources.rowsElsewhere(template) ?? [],
    ].flat();
    // Recursion, a converter or a getter may bring other items here.
    const shared =
      choosers.length > outside.length ||
      (names.length > 0 && this.#choosers.some((tag) => !templateName(tag))) ||
      rows.some((row) => row.shared);
    return {
      context: either(rows.map(({ context }) => context)),
      parent: rows.length === 1 ? rows[0]?.parent : undefined,
      root: either(rows.map(({ root }) => root)),
      guarded: rows.some((row) => row.guarded),
      shared,
    };
  });

  /** The scope of `when`, which is read on every item, whatever `bind:type` says of those that pass. */
  #choice(template: Tag): Scope {
    return { ...this.#candidate(template), guarded: true };
  }

  readonly #content = once((template) => {
    const scope = this.#untypedContent(template);
    const type = template.bindings.get('type');
    return type ? this.#retyped(scope, type, template) : scope;
  });

  #untypedContent(template: Tag): Scope {
    const given = this.#sources.given(template);
    if (given) return given;
    if (isBranch(template)) return guarded(this.at(template));
    const host = this.#hostOf(template);
    if (template.bindings.has('empty')) return host ? guarded(this.at(host)) : unknown;
    const scope = this.#candidate(template);
    const isChosen = host?.bindings.has('template') || this.#selecting.has(template.parent);
    return isChosen ? guarded(scope) : scope;
  }
}
