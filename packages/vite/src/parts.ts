// The parts that a linked build can do without, by the names that diagnostics and `keep` use.
import { suggest } from '@bindloom/binding-core/internal';
import { converters } from '@bindloom/converters';
import { targets } from '@bindloom/dom';
import { folded } from '@bindloom/dom/internal';

/** Those that plug into a seam of the kernel, and the kinds of element that `value` works on. */
export const seams = [
  'editing',
  'forms',
  'offscreen',
  'promises',
  'comparisons',
  'elements',
  'properties',
  'observe',
] as const;
export const readers = ['lists', 'controls', 'animation'] as const;
export const valueKinds = ['textFields', 'selects', 'choices', 'editableText', 'otherValues'] as const;

/**
 * Those that are one file of a feature, which is called only when markup asks for it. Left out, each export of
 * that file is a function that reports `not-linked`.
 */
export const optionalFiles = {
  options: 'binding-core/src/syntax/option-values',
  extensions: 'binding-core/src/syntax/extensions',
  descriptions: 'binding-core/src/engine/descriptions',
  sources: 'binding-core/src/engine/sources',
  converters: 'binding-core/src/engine/converting',
  rules: 'binding-core/src/editing/judge',
  classObjects: 'dom/src/display/many-classes',
  handlerObjects: 'dom/src/events/handlers',
  modifiers: 'dom/src/events/modifiers',
  outside: 'dom/src/events/outside',
  keys: 'dom/src/lists/keys',
  templates: 'dom/src/lists/template-choice',
  conditions: 'dom/src/lists/switching',
  plainRows: 'dom/src/lists/plain-template',
} as const;

export type Part =
  | (typeof seams | typeof valueKinds)[number]
  | keyof typeof optionalFiles
  | (typeof readers)[number]
  | 'dates';

/** The attributes that a part reads. A diagnostic names the attribute, so `keep` takes those names too. */
export const attributesOf: Record<string, Part> = {
  is: 'controls',
  control: 'controls',
  animate: 'animation',
};

const allParts = [...seams, ...valueKinds, ...Object.keys(optionalFiles), ...readers, 'dates'] as Part[];

/** What a target may need when the markup that uses it is not known. */
function partsOf(target: string): Part[] {
  if (target === 'value') return ['editing', 'dates', ...valueKinds];
  if (/^(checked|group|files|open|focused|selected)/.test(target)) return ['editing'];
  if (/^(items|content|if)$/.test(target)) return ['lists', 'keys', 'templates', 'conditions', 'plainRows'];
  if (target === 'on') return ['handlerObjects', 'modifiers', 'outside'];
  return target === 'class' ? ['classObjects'] : [];
}

/** What an app needs. */
export class Needs {
  readonly targets = new Set<string>();
  readonly converters = new Set<string>();
  readonly parts = new Set<Part>();
  hasBindings = false;
  hasForm = false;

  add(...parts: Part[]): void {
    for (const part of parts) this.parts.add(part);
  }

  keepTarget(name: string): void {
    this.targets.add(name);
    this.add(...partsOf(name));
  }

  /** Keeps a part for markup that the linker cannot see, and so the whole of the syntax too. */
  keep(name: string): void {
    const names = [...Object.keys(targets), ...Object.keys(converters), ...allParts];
    const known = names.find((other) => folded(other) === folded(attributesOf[name] ?? name));
    if (!known)
      throw new Error(
        `bindloom: \`keep\` names \`${name}\`, which is no target, converter or part.${suggest(name, names)}`,
      );
    if (Object.hasOwn(targets, known)) this.keepTarget(known);
    if (Object.hasOwn(converters, known)) this.converters.add(known);
    if (allParts.includes(known as Part)) this.add(known as Part);
    if (known === 'value') this.converters.add('format');
    if (known === 'controls') this.add('lists', 'editing', 'properties');
    if (known === 'templates') this.add('conditions');
    this.hasForm = true;
    this.add('options', 'extensions', 'sources', 'converters');
  }
}
