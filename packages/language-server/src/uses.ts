// Every use of a member, in markup and in code.
import { resolve } from 'node:path';
import type { Span } from '@bindloom/binding-core/internal';
import { type Analysis, type NameReference, namesOf, type Page, shortPath } from '@bindloom/check/editor';
import { folded } from '@bindloom/dom/internal';
import ts from 'typescript';
import { codeServiceFor, locationsOf, nodeAt, uncertainPlacesInCode } from './code.js';
import { placeIn } from './definition.js';
import { type Cursor, type Place, rangeOf } from './files.js';
import type { Subject } from './subject.js';

/** A request that is not carried out. Its message is for the user. */
export class Refusal extends Error {
  override name = 'Refusal';
}

/** The member that the editor asks about. */
export interface AskedMember {
  readonly analysis: Analysis;
  readonly code: ts.LanguageService;
  /** The modules in the editor's folder. */
  readonly modules: readonly string[];
  readonly name: string;
  /** Its name at the cursor. */
  readonly asked: Span;
  /** The names of its declarations. A path may read several, as on a union. */
  readonly declarations: readonly ts.Node[];
}

export interface Occurrence extends Place {
  readonly isDeclaration: boolean;
  /** What a shorthand needs around the new name, as in `{ name: old }`. */
  readonly prefixText?: string | undefined;
  readonly suffixText?: string | undefined;
}

/** A place where the member may be used, and why that cannot be told. */
type UncertainPlace = readonly [place: Place, reason: string];

function namesIn(symbols: readonly ts.Symbol[] = []): ts.Node[] {
  return symbols.flatMap(({ declarations = [] }) =>
    declarations.flatMap((each) => ts.getNameOfDeclaration(each) ?? []),
  );
}

/** Differs for each name in the code, in whichever program it was parsed. */
function keyOf(file: string, start: number): string {
  return `${file}:${start}`;
}

function keyOfName(node: ts.Node): string {
  const source = node.getSourceFile();
  return keyOf(source.fileName, node.getStart(source) + Number(ts.isStringLiteralLike(node)));
}

function symbolInCode(
  { file, offset }: Cursor,
  code: ts.LanguageService,
): { symbol?: ts.Symbol | undefined; node?: ts.Node } {
  const program = code.getProgram() as ts.Program;
  const source = program.getSourceFile(file);
  const node = source && nodeAt(source, offset);
  if (!node || !ts.isIdentifier(node)) return {};
  const checker = program.getTypeChecker();
  const { parent } = node;
  const symbol = ts.isParameterPropertyDeclaration(parent, parent.parent)
    ? checker.getSymbolsOfParameterPropertyDeclaration(parent, node.text).at(-1)
    : checker.getSymbolAtLocation(node);
  return { node, symbol: symbol && symbol.flags & ts.SymbolFlags.ClassMember ? symbol : undefined };
}

export function memberAt(
  at: Cursor,
  subject: Subject | undefined,
  analysis: Analysis,
  modules: readonly string[],
): AskedMember | undefined {
  if (at.isMarkup) {
    const reference = subject?.kind === 'reference' ? subject.reference : undefined;
    const declarations = namesIn(reference?.found?.properties);
    if (!reference || !declarations.length) return undefined;
    return {
      analysis,
      modules,
      code: codeServiceFor(analysis, modules),
      name: reference.name,
      asked: reference,
      declarations,
    };
  }
  const code = codeServiceFor(analysis, [...modules, at.file]);
  const { symbol, node } = symbolInCode(at, code);
  const declarations = namesIn(symbol && [symbol]);
  if (!symbol || !node || !declarations.length) return undefined;
  return {
    analysis,
    modules,
    code,
    name: symbol.name,
    asked: { start: node.getStart(), end: node.end },
    declarations,
  };
}

function wordPattern(name: string): RegExp {
  return new RegExp(
    `(?<![\\p{ID_Continue}$])${name.replace(/[^\p{ID_Continue}]/gu, '[$&]')}(?![\\p{ID_Continue}$])`,
    'u',
  );
}

function occurrencesInPage(
  page: Page,
  { analysis, name }: AskedMember,
  keys: ReadonlySet<string>,
  uncertain: UncertainPlace[],
): NameReference[] {
  const check = analysis.checkOf(page);
  const { file, text } = page;
  const noteUncertain = ({ start, end }: Span, reason: string): unknown =>
    uncertain.push([{ file, text, start, end }, reason]);
  const isIt = (symbol: ts.Symbol): boolean => namesIn([symbol]).some((node) => keys.has(keyOfName(node)));
  check.run();
  const found: NameReference[] = [];
  for (const reference of check.references) {
    const { kind, holder, found: member } = reference;
    if (
      !reference.name &&
      (!holder || holder.some((shape) => shape.member({ kind: 'member', key: name })?.properties?.some(isIt)))
    )
      noteUncertain(reference, 'data chooses the member that is read');
    if (reference.name !== name || kind === 'element') continue;
    const { properties = [], isAssumed, inputs = [] } = member ?? {};
    if (properties.some(isIt)) found.push(reference);
    if (properties.some(isIt) && (!properties.every(isIt) || inputs.length))
      noteUncertain(reference, 'the path also reads another member of that name');
    else if (isAssumed && kind === 'member')
      noteUncertain(reference, 'no type says what the path reads. Name one with bind:type');
  }
  const word = wordPattern(name);
  const { targets } = analysis.readerOf(page);
  for (const tag of page.tags) {
    const inputs = analysis.usesIn(page).get(tag)?.inputs ?? [];
    for (const attribute of [
      ...[...tag.bindings.values()].filter((each) => !targets.isPlain(tag, each.name)),
      ...inputs,
    ]) {
      const span = { start: attribute.start, end: attribute.start + attribute.written.length };
      if (!check.read.has(attribute) && word.test(attribute.value))
        noteUncertain(span, 'the binding could not be read');
    }
  }
  return found;
}

/** The uses that are certain, and the places where there may be more. */
export function findOccurrences(member: AskedMember): {
  uses: Occurrence[];
  uncertain: UncertainPlace[];
  holders: NameReference[];
} {
  const { analysis, code, name, declarations } = member;
  const program = code.getProgram() as ts.Program;
  const own = new Set(declarations.map(keyOfName));
  const inCode = new Map<string, Occurrence>();
  for (const node of declarations) {
    for (const found of locationsOf(node, code)) {
      const { fileName, textSpan, prefixText, suffixText } = found;
      const key = keyOf(fileName, textSpan.start);
      const place = placeIn(
        analysis,
        program.getSourceFile(fileName) as ts.SourceFile,
        textSpan.start,
        textSpan.start + textSpan.length,
      );
      inCode.set(key, { ...place, prefixText, suffixText, isDeclaration: own.has(key) });
    }
  }
  const keys = new Set(inCode.keys());
  const uncertain: UncertainPlace[] = [];
  const uses = [...inCode.values()];
  const holders: NameReference[] = [];
  for (const page of analysis.pages) {
    const references = occurrencesInPage(page, member, keys, uncertain);
    holders.push(...references);
    // The parser repeats an unclosed `<b>`, attributes and all.
    for (const { start, end } of new Map(references.map((each) => [each.start, each])).values())
      uses.push({ file: page.file, text: page.text, start, end, isDeclaration: false });
  }
  for (const { tag, model, inputs, template } of analysis.catalog.controls) {
    const fields = model?.value?.flatMap(
      (shape) => shape.member({ kind: 'member', key: name })?.properties ?? [],
    );
    const isInput =
      inputs?.has(folded(name)) !== false && namesIn(fields).some((node) => keys.has(keyOfName(node)));
    const [first] = uses;
    if (isInput && first)
      uncertain.push([
        template ? { ...template.page, start: 0, end: 0 } : first,
        `it is an input of <${tag}>, which attributes set by name`,
      ]);
  }
  const prefix = analysis.pages[0]?.prefix ?? 'bind:';
  for (const [node, reason] of uncertainPlacesInCode(program, wordPattern(name), prefix, declarations)) {
    const source = node.getSourceFile();
    const start = node.getStart(source);
    if (!keys.has(keyOf(source.fileName, start + 1)))
      uncertain.push([placeIn(analysis, source, start, node.end), reason]);
  }
  return { uses, uncertain, holders };
}

function where(place: Place): string {
  return `${shortPath(place.file)}:${rangeOf(place).start.line + 1}`;
}

/** Throws a `Refusal` unless every use can be changed, and nothing else. */
export function renameEdits(member: AskedMember, newName: string): (Place & { newText: string })[] {
  const { name, modules, declarations } = member;
  const refuse = (reason: string): never => {
    throw new Refusal(`\`${name}\` is not renamed, because ${reason}.`);
  };
  if (
    !/^[\p{ID_Start}_][\p{ID_Continue}$]*$/u.test(newName) ||
    /^(constructor|prototype|__proto__)$/.test(newName)
  )
    refuse(`a path cannot name \`${newName}\``);
  const { uses, uncertain, holders } = findOccurrences(member);
  const own = new Set(
    [...modules, ...member.analysis.pages.map(({ file }) => file)].map((file) => resolve(file)),
  );
  // A linked package lies outside `node_modules`, and is no more the app's than an installed one.
  const isForeign = (file: string): boolean => !own.has(resolve(file)) || /[\\/]node_modules[\\/]/.test(file);
  const foreign = uses.some(({ file }) => isForeign(file));
  if (foreign || !uses.some(({ isDeclaration }) => isDeclaration))
    refuse("it is declared outside the app's own code");
  const isResource = holders.some(({ kind }) => kind === 'resource');
  const taken = [
    ...holders.flatMap(
      ({ holder }) =>
        holder?.flatMap(({ type }) => type?.getProperties().map((each) => each.name) ?? []) ?? [],
    ),
    ...holders.flatMap(({ holder }) => namesOf(holder)),
    ...(isResource
      ? member.analysis.pages.flatMap((page) => member.analysis.readerOf(page).resources.names)
      : []),
    ...declarations.flatMap((node) => siblingsOf(node)),
  ];
  if (newName !== name && taken.includes(newName)) refuse(`there is already a \`${newName}\` beside it`);
  const [first] = uncertain;
  if (first)
    refuse(
      `it may have uses that cannot be found. At ${where(first[0])}, ${first[1]}${uncertain.length > 1 ? `. There are ${uncertain.length - 1} more such places` : ''}`,
    );
  return uses.map(({ prefixText = '', suffixText = '', ...place }) => ({
    ...place,
    newText: prefixText + newName + suffixText,
  }));
}

/** The names of the other members of the class, interface or object that declares a member. */
function siblingsOf(name: ts.Node): string[] {
  const owner = ts.findAncestor(
    name,
    (node) =>
      ts.isClassLike(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isTypeLiteralNode(node) ||
      ts.isObjectLiteralExpression(node),
  );
  const members: readonly ts.NamedDeclaration[] =
    (owner &&
      ('members' in owner
        ? (owner as ts.ClassDeclaration).members
        : (owner as ts.ObjectLiteralExpression).properties)) ||
    [];
  return members.flatMap((each) => (each.name && 'text' in each.name ? each.name.text : []));
}
