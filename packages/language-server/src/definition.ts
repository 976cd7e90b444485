import {
  type Analysis,
  type ControlInfo,
  lineage,
  memberOf,
  named,
  type Page,
  type Tag,
} from '@bindloom/check/editor';
import { camelCase } from '@bindloom/dom/internal';
import ts from 'typescript';
import type { Place } from './files.js';
import { originOf } from './hover.js';
import { type Subject, symbolsOf } from './subject.js';

/** The place of a node. A script that stands in a page is placed in that page. */
export function placeIn(
  { pages }: Analysis,
  source: Pick<ts.SourceFile, 'fileName' | 'text'>,
  start: number,
  end: number,
): Place {
  const page = pages.find(
    ({ file }) => source.fileName.replace(/\.\d+\.js$/, '') === file.replaceAll('\\', '/'),
  );
  if (!page) return { file: source.fileName, text: source.text, start, end };
  const tag = page.tags.find(({ script }) => script !== undefined && source.text === `${script}\nexport {};`);
  const opening = page.text.indexOf('>', tag?.nameOffsets[0]) + 1;
  // The parser has made each CRLF in the script one character.
  const inPage = (offset: number): number => {
    let at = opening;
    for (let left = offset; left > 0; left--) at += page.text.startsWith('\r\n', at) ? 2 : 1;
    return at;
  };
  return { file: page.file, text: page.text, start: inPage(start), end: inPage(end) };
}

function declarationsOf(analysis: Analysis, symbol: ts.Symbol): Place[] {
  return (originOf(analysis.project.types.checker, symbol).declarations ?? []).map((declaration) => {
    const name = ts.getNameOfDeclaration(declaration) ?? declaration;
    const source = declaration.getSourceFile();
    return placeIn(analysis, source, name.getStart(source), name.end);
  });
}

function placeOfTag({ file, text }: Page, tag: Tag | undefined): Place {
  const start = tag?.nameOffsets[0] ?? 0;
  return { file, text, start, end: start + (tag?.name.length ?? 0) };
}

function templateOf(analysis: Analysis, { template, model }: ControlInfo): Place[] {
  if (template) return [placeOfTag(template.page, template.root)];
  return (
    model?.value?.flatMap(({ type }) => (type?.symbol ? declarationsOf(analysis, type.symbol) : [])) ?? []
  );
}

/** The elements of a name: in the same template, else in the page, else in any other. */
function elementsNamed(name: string, { analysis, page, tag }: Subject): Place[] {
  const templateAround = (each: Tag): Tag | undefined =>
    lineage(each.parent).find((around) => around.name === 'template');
  const all = analysis.pages.flatMap((home) =>
    home.tags.filter(({ names }) => names.includes(name)).map((each) => [home, each] as const),
  );
  const own = all.filter(([home]) => home === page);
  const near = own.filter(([, each]) => templateAround(each) === templateAround(tag));
  return ([near, own].find(({ length }) => length) ?? all).map(([home, each]) => placeOfTag(home, each));
}

export function definitionsOf(subject: Subject): Place[] {
  const { analysis } = subject;
  const inCode = (symbols: readonly ts.Symbol[]): Place[] =>
    symbols.flatMap((symbol) => declarationsOf(analysis, symbol));
  switch (subject.kind) {
    case 'control':
      return subject.controls.flatMap((control) => templateOf(analysis, control));
    case 'type':
      return inCode(subject.symbol ? [subject.symbol] : []);
    case 'input':
      return subject.controls.flatMap((control) => {
        const fields =
          control.model?.value && memberOf(control.model.value, named(camelCase(subject.name)))?.properties;
        return fields ? inCode(fields) : templateOf(analysis, control);
      });
    case 'reference': {
      const { kind, name, found } = subject.reference;
      if (kind === 'element') return elementsNamed(name, subject);
      const symbols = symbolsOf(analysis, subject.reference);
      const files = symbols.flatMap((symbol) => analysis.project.templateFiles.heldBy(symbol));
      const controls = analysis.catalog.controls.filter(({ inputs }) =>
        [...(inputs?.values() ?? [])].some((input) => found?.inputs?.includes(input)),
      );
      return [
        ...analysis.pages
          .filter(({ file }) => files.includes(file))
          .map((page) => placeOfTag(page, undefined)),
        ...controls.flatMap((control) => templateOf(analysis, control)),
        // A resource that is a template has nothing else to show.
        ...(kind === 'resource' && files.length ? [] : inCode(symbols)),
      ];
    }
    default:
      return [];
  }
}
