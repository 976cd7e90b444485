import {
  type Analysis,
  descriptions,
  isEditGroup,
  type Page,
  type Tag,
  withoutValue,
} from '@bindloom/check/editor';
import { kebabCase, modifierNames, shippedTargets } from '@bindloom/dom/internal';
import { type CompletionItem, CompletionItemKind as Kind } from 'vscode-languageserver';
import { completeBinding, type Offer, type Read } from './binding-completion.js';
import { type Cursor, rangeOf } from './files.js';
import { describeAttribute, describeControl } from './hover.js';
import { type Position, positionAt } from './position.js';
import { wordAt } from './subject.js';

const units = ['px', '%', 'em', 'rem', 'vh', 'vw', 'deg', 'ms'];
const attributes =
  'aria-label aria-expanded aria-busy aria-current aria-pressed aria-sort colspan for name role type'.split(
    ' ',
  );

function offers(kind: Kind, labels: Iterable<string>): Offer[] {
  return Array.from(new Set(labels), (label) => ({ label, kind }));
}

function controlsOf({ catalog }: Analysis): Offer[] {
  const byTag = new Map(catalog.controls.map((control) => [control.tag, control]));
  return Array.from(byTag, ([label, control]) => ({
    label,
    kind: Kind.Class,
    documentation: describeControl(control),
  }));
}

/** The tag around the cursor, or one of that name if the parser has dropped it. */
function tagAt(page: Page, name: string, offset: number): Tag {
  const parsed = page.tags.findLast(({ nameOffsets: [start = Infinity] }) => start < offset);
  if (parsed?.name === name) return parsed;
  return { name, language: 'html', attributes: new Map(), bindings: new Map() } as unknown as Tag;
}

function propertiesOf({ platform }: Analysis, tag: Tag): string[] {
  return [...(platform.propertiesOf(tag, true)?.values() ?? [])]
    .filter(({ name, readOnly }) => !readOnly && !/^(on|[A-Z])/.test(name))
    .map(({ name }) => kebabCase(name));
}

/** What may follow `on.`, `style.` and the like. `words` are those before the one being typed. */
function argumentsOf(analysis: Analysis, tag: Tag, [head, ...words]: readonly string[]): Offer[] {
  if (head === 'on' && words.length)
    return offers(
      Kind.Keyword,
      modifierNames().filter((word) => !words.includes(word)),
    );
  if (head === 'on')
    return offers(Kind.Event, [
      ...analysis.platform.events,
      ...(isEditGroup(tag) ? ['edit-committed', 'edit-cancelled'] : []),
    ]);
  if (words.length) return offers(Kind.Unit, head === 'style' ? units : []);
  const styles =
    head === 'style' ? (analysis.project.types.global('CSSStyleDeclaration')?.getProperties() ?? []) : [];
  const names: Record<string, readonly string[]> = {
    style: styles
      .filter(({ name }) => !/^(webkit|css|length|parentRule|item|[a-z]+Property|__)/.test(name))
      .map(({ name }) => kebabCase(name)),
    prop: propertiesOf(analysis, tag),
    attr: attributes,
    animate: ['enter', 'leave'],
    open: ['modal'],
  };
  return offers(
    Kind.Property,
    Object.hasOwn(names, head as string) ? (names[head as string] as string[]) : [],
  );
}

function targetsOf(analysis: Analysis, page: Page, tag: Tag): Offer[] {
  const shipped = Object.entries(shippedTargets)
    .filter(([, { create }]) => create)
    .flatMap(([name, { argument }]) => [
      ...(argument === 'required' || name === 'prop' ? [] : [kebabCase(name)]),
      ...(argument ? [`${kebabCase(name)}.`] : []),
    ]);
  const own = analysis.readerOf(page).targets.ownNames.map(kebabCase);
  return [
    ...[...new Set([...shipped, ...own, ...Object.keys(descriptions)])].map((label) => ({
      label,
      kind: withoutValue.includes(label) ? Kind.Keyword : Kind.Field,
      documentation: describeAttribute(analysis, tag, label.replace(/\.$/, '')),
    })),
    ...offers(
      Kind.Property,
      propertiesOf(analysis, tag).filter(
        (name) => !shipped.includes(name) && !Object.hasOwn(descriptions, name),
      ),
    ),
  ];
}

function completeAttribute(
  at: Cursor,
  position: Position & { kind: 'attribute' },
  prefix: string,
  read: Read,
): [Offer[], start: number] {
  const typed = at.text.slice(position.start, at.offset).toLowerCase();
  const isBinding = typed.startsWith(prefix);
  const mayBeInput = position.tag.includes('-');
  // In a page with no bindings, an attribute that may be any other is left to the editor.
  if (!isBinding && !mayBeInput && !(prefix.startsWith(typed) && at.text.toLowerCase().includes(prefix)))
    return [[], 0];
  const { analysis, page } = read();
  const tag = tagAt(page, position.tag, at.offset);
  const controls = analysis.usesIn(page).get(tag)?.controls ?? analysis.catalog.find(position.tag, page);
  const inputs = offers(
    Kind.Variable,
    controls.flatMap((control) => Array.from(control.inputs?.values() ?? [], ({ name }) => kebabCase(name))),
  );
  const words = typed.slice(prefix.length).split('.');
  const last = words.pop() as string;
  if (isBinding && words.length) return [argumentsOf(analysis, tag, words), at.offset - last.length];
  const targets = [
    ...inputs,
    ...targetsOf(analysis, page, tag).filter(({ label }) => !inputs.some((input) => input.label === label)),
  ];
  if (isBinding) return [targets, position.start + prefix.length];
  const hasBindings = controls.length > 0 || at.text.toLowerCase().includes(prefix);
  return [
    [...inputs, ...(hasBindings ? targets : []).map((offer) => ({ ...offer, label: prefix + offer.label }))],
    position.start,
  ];
}

function offersAt(at: Cursor, prefix: string, read: Read): [Offer[], start: number] {
  const position = positionAt(at.text, at.offset);
  if (position?.kind === 'tag') return [controlsOf(read().analysis), position.start];
  if (position?.kind === 'attribute') return completeAttribute(at, position, prefix, read);
  if (!position?.attribute.startsWith(prefix)) return [[], 0];
  return position.attribute === `${prefix}is`
    ? [controlsOf(read().analysis), position.start]
    : completeBinding(at, position, read);
}

export function complete(at: Cursor, prefix: string, read: Read): CompletionItem[] {
  const [found, start] = offersAt(at, prefix, read);
  const range = rangeOf({ text: at.text, start, end: wordAt(at.text, at.offset).end });
  return found.map(({ documentation, ...offer }, place) => ({
    ...offer,
    ...(documentation && { documentation: { kind: 'markdown', value: documentation } }),
    sortText: String(place).padStart(4, '0'),
    textEdit: { range, newText: offer.label },
  }));
}
