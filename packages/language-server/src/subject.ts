// What stands at a place in a page.
import type { Span } from '@bindloom/binding-core/internal';
import {
  type Analysis,
  type Attribute,
  type ControlInfo,
  type Member,
  memberOf,
  type NameReference,
  named,
  type Page,
  type Tag,
} from '@bindloom/check/editor';
import { folded } from '@bindloom/dom/internal';
import type ts from 'typescript';

type Kind =
  | { readonly kind: 'reference'; readonly reference: NameReference }
  | { readonly kind: 'control'; readonly controls: readonly ControlInfo[] }
  | { readonly kind: 'input'; readonly controls: readonly ControlInfo[]; readonly name: string }
  | { readonly kind: 'attribute' | 'word'; readonly name: string }
  | { readonly kind: 'type'; readonly symbol: ts.Symbol | undefined };

export type Subject = Span & Kind & { readonly analysis: Analysis; readonly page: Page; readonly tag: Tag };

/** One of the library's own targets or converters, which has its doc comment. */
export function libraryMember(
  { project }: Analysis,
  table: 'targets' | 'converters',
  name: string,
): Member | undefined {
  return project.libraryExport(table) && memberOf(project.libraryExport(table), named(name));
}

/** What a name stands for in code. */
export function symbolsOf(analysis: Analysis, { kind, name, found }: NameReference): readonly ts.Symbol[] {
  const isBuiltIn = kind === 'resource' && !!found && ('builtIn' in found || 'writesPath' in found);
  return (isBuiltIn ? libraryMember(analysis, 'converters', name) : found)?.properties ?? [];
}

/** The word of a name, a path or an option around an offset. */
export function wordAt(text: string, offset: number, letter = /[\p{ID_Continue}$]/u): Span {
  const [before, after] = [
    [...text.slice(Math.max(0, offset - 200), offset)].reverse(),
    [...text.slice(offset, offset + 200)],
  ].map(
    (letters) =>
      letters
        .slice(
          0,
          [...letters, ' '].findIndex((each) => !letter.test(each)),
        )
        .join('').length,
  ) as [number, number];
  return { start: offset - before, end: offset + after };
}

function inAttribute(
  analysis: Analysis,
  page: Page,
  tag: Tag,
  attribute: Attribute,
  offset: number,
): (Span & Kind) | undefined {
  const { name, start, written, value } = attribute;
  const use = analysis.usesIn(page).get(tag);
  const isBinding = name.startsWith(page.prefix);
  const own = isBinding ? name.slice(page.prefix.length) : name;
  if (offset <= start + name.length) {
    const span = { start, end: start + name.length };
    const controls = use?.controls.filter(({ inputs }) => inputs?.has(folded(own))) ?? [];
    if (controls.length) return { ...span, kind: 'input', controls, name: own };
    return isBinding ? { ...span, kind: 'attribute', name: own } : undefined;
  }
  if (!isBinding) return undefined;
  const whole = { start, end: start + written.length };
  if (own === 'is' && use) return { ...whole, kind: 'control', controls: use.controls };
  if (own === 'type' && tag.bindings.has('type'))
    return { ...whole, kind: 'type', symbol: analysis.project.exportNamed(value, page) };
  const check = analysis.checkOf(page);
  check.run();
  const reference = check.references.find((each) => each.name && each.start <= offset && offset <= each.end);
  if (reference) return { start: reference.start, end: reference.end, kind: 'reference', reference };
  const word = wordAt(page.text, offset);
  return { ...word, kind: 'word', name: page.text.slice(word.start, word.end) };
}

export function subjectAt(analysis: Analysis, page: Page, offset: number): Subject | undefined {
  for (const tag of page.tags) {
    const start = tag.nameOffsets.find((each) => each <= offset && offset <= each + tag.name.length);
    const controls = start && !tag.bindings.has('is') && analysis.usesIn(page).get(tag)?.controls;
    if (controls)
      return { analysis, page, tag, start, end: start + tag.name.length, kind: 'control', controls };
    for (const name of tag.attributes.keys()) {
      const attribute = page.attributeOf(tag, name);
      if (
        offset < attribute.start ||
        offset >= attribute.start + attribute.written.length + Number(attribute.written === name)
      )
        continue;
      const found = inAttribute(analysis, page, tag, attribute, offset);
      return found && { ...found, analysis, page, tag };
    }
  }
  return undefined;
}
