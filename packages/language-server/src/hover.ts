import {
  type Analysis,
  type ControlInfo,
  descriptions,
  labelOf,
  memberOf,
  type NameReference,
  named,
  type Tag,
} from '@bindloom/check/editor';
import { camelCase, folded, kebabCase } from '@bindloom/dom/internal';
import ts from 'typescript';
import { options, pathStarts } from './options.js';
import { libraryMember, type Subject, symbolsOf } from './subject.js';

const code = (text: string): string => `\`\`\`ts\n${text}\n\`\`\``;

/** What a name only passes on: the value of `{ loud }`, an import, or `typeof upper` in the library's bundled types. */
export function originOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  const [declaration] = symbol.declarations ?? [];
  const type = declaration && ts.isVariableDeclaration(declaration) ? declaration.type : undefined;
  const isRestated = !!type && ts.isTypeQueryNode(type) && type.getSourceFile().isDeclarationFile;
  const next =
    symbol.flags & ts.SymbolFlags.Alias
      ? checker.getAliasedSymbol(symbol)
      : isRestated
        ? checker.getSymbolAtLocation(type.exprName)
        : declaration && checker.getShorthandAssignmentValueSymbol(declaration);
  return next?.declarations && next !== symbol ? originOf(checker, next) : symbol;
}

export function commentOn({ project }: Analysis, symbol: ts.Symbol | undefined): string {
  const { checker } = project.types;
  return ts.displayPartsToString(symbol && originOf(checker, symbol).getDocumentationComment(checker));
}

export function typeOf(
  {
    project: {
      types: { checker },
    },
  }: Analysis,
  symbols: readonly ts.Symbol[],
): string {
  return [...new Set(symbols.map((symbol) => checker.typeToString(checker.getTypeOfSymbol(symbol))))].join(
    ' | ',
  );
}

/** A line on what follows the prefix. */
export function describeAttribute(analysis: Analysis, tag: Tag, name: string): string {
  const head = name.split('.')[0] as string;
  const [target] = libraryMember(analysis, 'targets', camelCase(head))?.properties ?? [];
  if (Object.hasOwn(descriptions, name)) return descriptions[name] as string;
  if (target) return commentOn(analysis, target);
  if (folded(head) === 'virtualitems') return 'As `items`, with only the rows in view on the page.';
  const property = analysis.platform.propertiesOf(tag)?.get(folded(name));
  return property ? `The element's property \`${property.name}\`.` : '';
}

export function describeControl({ tag, inputs }: ControlInfo): string {
  const names = Array.from(inputs?.values() ?? [], ({ name }) => `\`${kebabCase(name)}\``);
  return `The control \`<${tag}>\`.${names.length ? ` Its inputs are ${names.join(', ')}.` : ''}`;
}

function describeNameReference(analysis: Analysis, reference: NameReference): string[] {
  const { kind, name, found } = reference;
  const symbols = symbolsOf(analysis, reference);
  const comment = commentOn(analysis, symbols[0]);
  if (kind === 'resource' && symbols[0] !== found?.properties?.[0])
    return [`The converter \`${name}\`.`, comment];
  const type = typeOf(analysis, symbols) || labelOf(found?.value);
  return type ? [code(`${kind === 'element' ? '#' : ''}${name}: ${type}`), comment] : [];
}

/** Markdown; empty if there is nothing to say. */
export function describe(subject: Subject): string {
  const { analysis, page, tag } = subject;
  const paragraphs = (parts: readonly (string | undefined | false)[]): string =>
    parts.filter(Boolean).join('\n\n');
  switch (subject.kind) {
    case 'reference':
      return paragraphs(describeNameReference(analysis, subject.reference));
    case 'control':
      return paragraphs(subject.controls.map(describeControl));
    case 'attribute':
      return describeAttribute(analysis, tag, subject.name);
    case 'type':
      return paragraphs([
        subject.symbol && code(labelOf(analysis.project.types.viewModelOf(subject.symbol))),
        commentOn(analysis, subject.symbol),
      ]);
    case 'input': {
      const name = camelCase(subject.name);
      const symbols = subject.controls.flatMap(
        ({ model }) => (model?.value && memberOf(model.value, named(name))?.properties) || [],
      );
      const head = symbols.length > 0 && code(`${name}: ${typeOf(analysis, symbols)}`);
      return paragraphs([
        head,
        `An input of \`<${subject.controls[0]?.tag}>\`.`,
        commentOn(analysis, symbols[0]),
      ]);
    }
    case 'word': {
      const isOption = /^\s*=/.test(page.text.slice(subject.end, subject.end + 20));
      const entries = Object.entries(isOption ? options : pathStarts);
      return entries.find(([name]) => name.toLowerCase() === subject.name.toLowerCase())?.[1] ?? '';
    }
  }
}
