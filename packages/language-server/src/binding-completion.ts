// Completion inside a binding. The checker's reader is given the binding with a marker for the word being typed, and
// says what it looked for there. So a name is offered exactly where it would be found.
import { extensionNames, parseBinding, relativeModes } from '@bindloom/binding-core/internal';
import {
  type Analysis,
  memberOf,
  type NameReference,
  named,
  namesOf,
  type Page,
} from '@bindloom/check/editor';
import ts from 'typescript';
import { CompletionItemKind as Kind } from 'vscode-languageserver';
import type { Cursor } from './files.js';
import { commentOn, typeOf } from './hover.js';
import { options, optionValues, pathStarts } from './options.js';
import type { Position } from './position.js';
import { symbolsOf, wordAt } from './subject.js';

export interface Offer {
  readonly label: string;
  readonly kind: Kind;
  readonly detail?: string;
  readonly documentation?: string;
}

/** The app, with this text in the place of the page's. */
export type Read = (text?: string) => { analysis: Analysis; page: Page };

const marker = 'bindloomCursor';
/** An element has hundreds of members, whose types would take longer to print than all the rest. */
const mostDetailed = 80;

function parses(binding: string): boolean {
  try {
    return !!parseBinding(binding);
  } catch {
    return false;
  }
}

/** What closes the quotes, brackets and braces that are open at the end of some text. */
function closersFor(text: string): string {
  const open: string[] = [];
  for (const sign of text) {
    const last = open.at(-1);
    if (sign === last) open.pop();
    else if (last !== "'" && last !== '"')
      open.push(...({ '{': '}', '[': ']', "'": "'", '"': '"' }[sign] ?? ''));
  }
  return open.reverse().join('');
}

/** The page with the marker for a word, and with the binding and its tag closed if they are not. */
function marked(
  text: string,
  start: number,
  end: number,
  { start: valueStart, quote }: Position & { kind: 'value' },
): string {
  const before = text.slice(valueStart, start) + marker;
  const rest = text.slice(end);
  const [closed, after = ''] =
    (quote ? new RegExp(`^([^${quote}<>]*?)(?<!=)${quote}(?=[\\s/>]|$)`) : /^([^\s>]*)/).exec(rest) ?? [];
  const binding =
    closed !== undefined && parses(before + after) ? before + after : before + closersFor(before);
  const tail = rest.slice(closed?.length ?? 0);
  return `${text.slice(0, valueStart)}${binding}${quote}${/^(?:[^<>"']|"[^"]*"|'[^']*')*>/.test(tail) ? ' ' : '>'}${tail}`;
}

function described(analysis: Analysis, label: string, symbols: readonly ts.Symbol[], kind: Kind): Offer {
  const isMethod = symbols.some(({ flags }) => flags & ts.SymbolFlags.Method);
  return {
    label,
    kind: isMethod ? Kind.Method : kind,
    detail: typeOf(analysis, symbols),
    documentation: commentOn(analysis, symbols[0]),
  };
}

function offersFor(reference: NameReference, analysis: Analysis, page: Page): Offer[] {
  if (reference.kind === 'element') {
    const names = new Set([...page.tags.flatMap((tag) => tag.names), ...page.namesAround]);
    return Array.from(names, (label) => ({ label, kind: Kind.Reference }));
  }
  if (reference.kind === 'resource') {
    const { resources } = analysis.readerOf(page);
    return [...new Set(resources.names)].map((name) => {
      const symbols = symbolsOf(analysis, { ...reference, name, found: resources.find(name) });
      return { label: name, kind: Kind.Function, documentation: commentOn(analysis, symbols[0]) };
    });
  }
  const names = [...new Set(namesOf(reference.holder))].filter((name) =>
    /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name),
  );
  const members = names.map((name) =>
    names.length > mostDetailed
      ? { label: name, kind: Kind.Field }
      : described(analysis, name, memberOf(reference.holder, named(name))?.properties ?? [], Kind.Field),
  );
  const starts = Object.entries(reference.isOnContext ? pathStarts : {});
  return [
    ...members.sort((a, b) => Number(a.kind === Kind.Method) - Number(b.kind === Kind.Method)),
    ...starts.map(([label, documentation]) => ({ label, kind: Kind.Keyword, documentation })),
  ];
}

/** What may stand at the cursor, and where the word that it replaces starts. */
export function completeBinding(
  { text, offset }: Cursor,
  position: Position & { kind: 'value' },
  read: Read,
): [Offer[], start: number] {
  const isName = /#[\w-]*$/.test(text.slice(position.start, offset));
  const { start, end } = wordAt(text, offset, isName ? /[\w-]/ : undefined);
  const before = text.slice(position.start, start);
  const words = (labels: readonly string[]): Offer[] =>
    labels.map((label) => ({ label, kind: Kind.EnumMember }));
  const isQuoted = /^["']/.test(closersFor(before));
  const option = /(\w+)\s*=\s*$/.exec(before)?.[1]?.toLowerCase();
  const values = [...optionValues].find(([name]) => name.toLowerCase() === option)?.[1];
  if (values && !isQuoted) return [words(values), start];
  if (/\{\s*$/.test(before) && !isQuoted) return [words(extensionNames), start];
  if (/\{RelativeSource\s+$/i.test(before)) return [words(relativeModes), start];

  const { analysis, page } = read(marked(text, start, end, position));
  const check = analysis.checkOf(page);
  check.run();
  const reference = check.references.find(({ name }) => name === marker);
  const mayBeOption = !isQuoted && /(,|\{\w*Binding\s)\s*$/i.test(before);
  const optionOffers = Object.entries(mayBeOption ? options : {}).map(([label, documentation]) => ({
    label,
    kind: Kind.Property,
    documentation,
  }));
  return [[...(reference ? offersFor(reference, analysis, page) : []), ...optionOffers], start];
}
