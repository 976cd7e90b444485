import { BindingError } from '@bindloom/binding-core';
import { suggest } from '@bindloom/binding-core/internal';
import type { TargetDefinition } from '@bindloom/dom';
import {
  companions,
  directives,
  factsOf,
  folded,
  isAttributeName,
  isContentProperty,
  kebabCase,
  readOnlyTarget,
  shippedTargets,
} from '@bindloom/dom/internal';
import type { Tag } from '../html/page.js';
import type { App } from '../types/app.js';
import { memberOf, named, namesOf } from '../types/value.js';
import type { Platform } from './platform.js';

const shipped = new Map<string, TargetDefinition>(
  Object.entries(shippedTargets).map(([name, definition]) => [folded(name), definition]),
);

function split(name: string): readonly [head: string, argument: string] {
  const [head = '', ...rest] = name.split('.');
  return [head, rest.join('.')];
}

/** The built-in target that an attribute names. */
export function definitionOf(name: string): TargetDefinition | undefined {
  return shipped.get(folded(split(name)[0]));
}

function refuse(message: string): never {
  throw new BindingError('unknown-target', message);
}

const animations = ['enter', 'leave'];

/** A control's tag, and its inputs as attributes spell them. */
export interface Host {
  readonly name: string;
  readonly inputs: readonly string[];
}

/** The targets of one app. */
export class Targets {
  readonly #app: App;
  readonly #platform: Platform;
  readonly #prefix: string;
  /** The app's own, by folded name. */
  readonly #own: ReadonlyMap<string, string>;

  constructor(app: App, platform: Platform, prefix: string) {
    this.#app = app;
    this.#platform = platform;
    this.#prefix = prefix;
    this.#own = new Map(app.targets.flatMap(namesOf).map((name) => [folded(name), name]));
  }

  get ownNames(): string[] {
    return [...this.#own.values()];
  }

  /** Whether the app has, or may have, a target of its own by this name. */
  mayBeOwn(name: string): boolean {
    return this.#own.has(folded(name)) || this.#app.targets.some((table) => memberOf(table, named(name)));
  }

  /** Whether an attribute certainly names a target of the app's own. */
  isOwn(name: string): boolean {
    return this.#own.has(folded(split(name)[0]));
  }

  /** Whether an attribute names a property or an attribute of a built-in element. */
  isProperty(tag: Tag, name: string): boolean {
    const properties = this.#platform.propertiesOf(tag);
    return !!properties && (properties.has(folded(name)) || isAttributeName(name));
  }

  /** Whether an attribute holds plain text or nothing, and so no binding. */
  isPlain(tag: Tag, name: string): boolean {
    if (directives.includes(name) || name === 'empty' || name === 'else') return true;
    const [head] = split(name);
    if (this.isOwn(name)) return false;
    return (
      head === 'animate' || name === 'is' || (tag.name === 'template' && /^(control|inputs)$/.test(name))
    );
  }

  /** Whether a binding makes the element's content, which is then never bound. */
  ownsContent({ bindings }: Tag): boolean {
    return [...bindings.keys()].some((name) => {
      const key = folded(split(name)[0]);
      const own = this.#own.get(key);
      const says = (table: App['targets'][number]): boolean =>
        !!memberOf(table, named(own ?? ''))?.value?.some(({ type }) =>
          type?.getProperty('ownsContent')?.valueDeclaration?.getText().endsWith('true'),
        );
      return shipped.get(key)?.ownsContent || isContentProperty(key) || (own && this.#app.targets.some(says));
    });
  }

  /** Throws a `BindingError` if an attribute's name means nothing on this element. */
  check(tag: Tag, name: string, isOneWayToSource: boolean, host?: Host): void {
    const [head, argument] = split(name);
    const definition = definitionOf(name);
    if (companions.includes(name)) this.#checkCompanion(tag, name);
    else if (this.isOwn(name)) return;
    else if (head === 'animate') this.#checkAnimation(argument);
    else if (this.isPlain(tag, name)) return;
    else if (definition === shippedTargets.prop) this.#checkProperty(tag, argument || head, isOneWayToSource);
    else if (definition) this.#checkShipped(tag, head, argument, definition);
    else if (this.mayBeOwn(head)) return;
    else if (argument) refuse(`\`${head}\` is not a target.${this.#suggest(head, []) || ` ${howToTeach}`}`);
    else this.#checkProperty(tag, name, isOneWayToSource, host);
  }

  #checkAnimation(argument: string): void {
    if (!animations.includes(argument))
      refuse(`\`animate\` takes \`.enter\` or \`.leave\`.${suggest(argument, animations)}`);
  }

  #suggest(name: string, properties: readonly string[]): string {
    // Knockout's name, and too far from ours to count as a slip.
    if (name === 'visible') return ' Did you mean `visibility`?';
    const known = [...Object.keys(shippedTargets), ...this.#own.values(), ...directives, ...companions];
    return suggest(name, [...known, ...properties].map(kebabCase));
  }

  #checkCompanion(tag: Tag, name: string): void {
    // The others stand beside `items`, which may be bound in code.
    if (name === 'key' || name === 'template') return;
    if (tag.name !== 'template') refuse(`\`${name}\` belongs on a <template>.`);
    if (name === 'else' && !tag.previous?.bindings.has('if'))
      refuse(`\`else\` needs a \`<template ${this.#prefix}if>\` just before it.`);
  }

  #checkShipped(tag: Tag, head: string, argument: string, definition: TargetDefinition): void {
    const { element, checkArgument } = factsOf(definition);
    if (!argument && definition.argument === 'required')
      refuse(`This target needs a name, as in \`${head}.NAME\`.`);
    if (argument && !definition.argument) refuse(`\`${head}\` takes nothing after a dot.`);
    if (element && element !== tag.name && !tag.name.includes('-'))
      refuse(`\`${head}\` belongs on <${element}>.`);
    if (!definition.create) throw new BindingError('not-writable', readOnlyTarget(head));
    checkArgument?.(argument);
  }

  #checkProperty(tag: Tag, name: string, isOneWayToSource: boolean, host?: Host): void {
    // On SVG, any name is an attribute.
    const properties =
      tag.language === 'html' && !isAttributeName(name) && this.#platform.propertiesOf(tag, !!host);
    if (!properties) return;
    const property = properties.get(folded(name));
    if (property?.readOnly && !isOneWayToSource) {
      throw new BindingError(
        'not-writable',
        `\`${property.name}\` is read-only. Use Mode=OneWayToSource, or \`attr.${name}\`.`,
      );
    }
    if (property) return;
    if (host) {
      const inputs = host.inputs.length ? ` Its inputs are ${host.inputs.join(', ')}.` : ' It has none.';
      const hint = suggest(name, host.inputs) || this.#suggest(name, []) || inputs;
      refuse(`\`${name}\` is not an input of <${host.name}>.${hint}`);
    }
    if (name === 'control' || name === 'inputs') refuse(`\`${name}\` belongs on a <template>.`);
    const hint = properties.has(`on${name}`)
      ? ` For the event, use \`on.${name}\`.`
      : this.#suggest(
          name,
          Array.from(properties.values(), (each) => each.name),
        ) || ` For an attribute, use \`attr.${name}\`. ${howToTeach}`;
    refuse(`\`${name}\` is neither a target nor a property of <${tag.name}>.${hint}`);
  }
}

/** The hint for a name that may be the app's own. */
export const howToTeach = 'If the app defines it, name the module that calls `mount` with --options.';
