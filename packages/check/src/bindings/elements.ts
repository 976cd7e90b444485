import { suggest } from '@bindloom/binding-core/internal';
import type { TargetDefinition } from '@bindloom/dom';
import { camelCase, folded, shippedTargets } from '@bindloom/dom/internal';
import { lineage, type Page, type Tag } from '../html/page.js';
import type { Types } from '../types/types.js';
import { anything, either, type Key, listOf, type Member, type Value } from '../types/value.js';
import type { Platform } from './platform.js';
import type { Targets } from './targets.js';

/** What an element's members take from the bindings around it. */
export interface Surroundings {
  contextOf(tag: Tag): Value;
  /** The item of a list, if it is one. */
  itemOf(tag: Tag): Value;
  /** Whether the app's code gives some element this id. */
  codeMakes(id: string): boolean;
  /** Whether the app's code may make an element an edit group. */
  codeBindsGroups(): boolean;
}

/** A server fills these in, perhaps with more elements. */
const serverTag = /\{%|\{\{>|<[%?](?!xml)|<!--#/;

const definitions: Readonly<Record<string, TargetDefinition>> = shippedTargets;

export function isEditGroup({ name, bindings }: Tag): boolean {
  return name === 'form' || [...bindings.keys()].some((each) => folded(each) === 'editgroup');
}

/** The elements of one page, as the start of a path. */
export class Elements {
  readonly #byName = new Map<string, Tag[]>();
  /** No name can come from a server's include, or from data. */
  readonly #knowsAllNames: boolean;

  constructor(
    private readonly page: Page,
    private readonly types: Types,
    private readonly platform: Platform,
    private readonly targets: Targets,
    private readonly surroundings: Surroundings,
  ) {
    for (const tag of page.tags)
      for (const name of tag.names) this.#byName.set(name, [...(this.#byName.get(name) ?? []), tag]);
    this.#knowsAllNames =
      !serverTag.test(page.text) &&
      !page.tags.some(({ bindings }) => bindings.has('id') || bindings.has('attr.id'));
  }

  /** Why `#name` cannot be found, if that is sure enough to say. */
  complaint(name: string, from: Tag): string | undefined {
    const isPrivate = (tag: Tag): boolean => {
      const control = lineage(tag.parent).find(
        (each) => each.name === 'template' && each.bindings.has('control'),
      );
      return !!control && tag.attributes.get('id') !== name && !lineage(from).includes(control);
    };
    // A script may make the element.
    if (
      this.#byName.get(name)?.some((tag) => !isPrivate(tag)) ||
      this.page.tags.some(({ script }) => script?.split(/[^\w-]/).includes(name))
    )
      return undefined;
    const { isWhole, namesAround } = this.page;
    if ((!isWhole || !this.#byName.has(name)) && namesAround.has(name)) return undefined;
    if (this.surroundings.codeMakes(name)) return undefined;
    if (this.#byName.has(name) && this.#knowsAllNames)
      return `\`${name}\` is private to the control that has it.`;
    // `row2` is no misspelling of `row1`.
    const letters = (text: string): string => text.replace(/\d/g, '');
    const hint = suggest(
      name,
      [...this.#byName.keys()].filter((other) => letters(other) !== letters(name)),
    );
    if (!hint && !this.#knowsAllNames) return undefined;
    const advice = ` Give it an id or a \`bind:name\`${isWhole ? '' : ', or also check the page that has it'}.`;
    return `No element here is named \`${name}\`.${hint || advice}`;
  }

  /** The elements that `#name` may be, seen from a tag. */
  named(name: string, from: Tag): Value {
    const tags = this.#byName.get(name) ?? [];
    const templateAround = (tag: Tag): Tag | undefined =>
      lineage(tag.parent).find((each) => each.name === 'template');
    const nearest = tags.filter((tag) => templateAround(tag) === templateAround(from));
    return either((nearest.length ? nearest : tags).map((tag) => this.of(tag)));
  }

  of(tag: Tag): Value {
    const type = this.platform.typeOf(tag);
    const [declared] = (type && this.types.of(type)) ?? [];
    if (!declared) return undefined;
    return [
      {
        label: () => `<${tag.name}>`,
        // Writing to an element counts as an edit there, so no member of one is read-only.
        member: (step) => this.#member(tag, step),
        names: () => [
          ...Object.keys(definitions).filter((name) => definitions[name]?.read),
          ...declared.names(),
        ],
        items: () => declared.items(),
      },
    ];
  }

  #member(tag: Tag, { key }: Key): Member | undefined {
    if (typeof key !== 'string') return anything;
    const name = key === 'DataContext' ? 'context' : camelCase(key);
    const definition = Object.hasOwn(definitions, name) ? definitions[name] : undefined;
    const isCommand = definition === shippedTargets.commitEdit || definition === shippedTargets.cancelEdit;
    // A custom element may have a member of that name.
    if (isCommand && !isEditGroup(tag) && !tag.name.includes('-') && !this.surroundings.codeBindsGroups())
      return undefined;
    if (definition?.read) return { value: this.#readThrough(tag, definition) };
    const isBound = definition && [...tag.bindings.keys()].some((each) => folded(each) === folded(name));
    if (isBound || this.targets.mayBeOwn(name)) return anything;
    const property = this.platform.typeOf(tag)?.getProperty(name);
    if (property) return { value: this.types.read(property).value };
    if (this.platform.propertiesOf(tag)?.get(folded(name))?.name === name) return anything;
    // A form has its controls as members.
    const isControl = (other: Tag): boolean =>
      other.attributes.get('name') === name || other.names.includes(name) || other.bindings.has('attr.name');
    return tag.name === 'form' && this.page.tags.some(isControl) ? anything : undefined;
  }

  #readThrough(tag: Tag, definition: TargetDefinition): Value {
    const { types, surroundings } = this;
    switch (definition) {
      case shippedTargets.context:
        return surroundings.contextOf(tag);
      case shippedTargets.selectedItem:
        return surroundings.itemOf(tag);
      case shippedTargets.items:
      case shippedTargets.selectedItems:
        return listOf(surroundings.itemOf(tag));
      case shippedTargets.valid:
      case shippedTargets.dirty:
        return types.boolean;
      case shippedTargets.errors:
        return listOf(types.string);
      case shippedTargets.value: {
        const isText =
          tag.name === 'textarea' ||
          (tag.name === 'input' &&
            /^(text|search|email|url|tel|password)$/i.test(tag.attributes.get('type') ?? 'text'));
        return isText && !tag.bindings.has('attr.type') ? types.string : undefined;
      }
      default:
        return undefined;
    }
  }
}
