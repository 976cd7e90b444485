// What a module does with the library. Nothing here can take a part out: it adds parts, or finds that all must stay.
import type { Piece } from '@bindloom/dom/internal';
import { Unknowable } from './needs.js';

/** A node of an ESTree. */
export interface Node {
  readonly type: string;
  readonly [member: string]: unknown;
}

/** Each node of a tree, with its parent and the member of the parent that holds it. */
function* nodesIn(root: Node): Generator<readonly [node: Node, parent: Node, member: string]> {
  const due: (readonly [Node, Node, string])[] = [[root, root, '']];
  for (let next = due.pop(); next; next = due.pop()) {
    yield next;
    for (const [member, value] of Object.entries(next[0]))
      for (const child of [value].flat() as (Node | null)[])
        if (child?.type) due.push([child, next[0], member]);
  }
}

/** The pieces of text that a literal spells out: one, unless values are put between them. */
function textsOf(node: Node | undefined): string[] {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? [node.value] : [];
  const quasis = node?.type === 'TemplateLiteral' ? (node.quasis as { value: Record<string, string> }[]) : [];
  return quasis.map(({ value }) => value.cooked ?? value.raw ?? '');
}

function textOf(node: unknown): string | undefined {
  const texts = textsOf(node as Node | undefined);
  return texts.length === 1 ? texts[0] : undefined;
}

function nameOf(node: unknown): string | undefined {
  return ((node as Node | undefined)?.name as string | undefined) ?? textOf(node);
}

/** The exports through which code can bind what no markup shows. */
const unseen = ['bind', 'bindProperty', 'converters', 'createMount', 'loadTemplate', 'nested', 'targets'];

/** What an option of `mount` calls for. A target of the app's own may be two-way, or show rows. */
const optionNeeds = new Map<string | undefined, readonly Piece[]>([
  ['controls', ['controls']],
  ['targets', ['editing', 'lists']],
]);

/** One module of the app. */
export class Script {
  /** The prefixes that its calls of `mount` choose. */
  readonly prefixes: string[] = [];
  readonly needs: Piece[] = [];
  readonly #tree: Node;
  readonly #file: string;
  /** The literals that are the `prefix` option, and so are not markup. */
  readonly #options = new Set<unknown>();

  constructor(tree: Node, file: string) {
    this.#tree = tree;
    this.#file = file;
  }

  #unknowable(what: string): Unknowable {
    return new Unknowable(`${this.#file} ${what}`);
  }

  /** Reads its imports of the library, and the options that it gives to `mount`. */
  async readImports(isLibrary: (specifier: string) => Promise<boolean>): Promise<void> {
    const mounts = new Set<unknown>();
    for (const [node] of nodesIn(this.#tree)) {
      const specifier = textOf(node.source);
      if (specifier === undefined || !(await isLibrary(specifier))) continue;
      if (!node.specifiers) throw this.#unknowable('imports all of `bindloom`');
      for (const { imported, local } of node.specifiers as Node[]) {
        const isImport = node.type === 'ImportDeclaration';
        const name = nameOf(isImport ? imported : local);
        if (name === undefined) throw this.#unknowable('imports all of `bindloom`');
        if (unseen.includes(name)) throw this.#unknowable(`imports \`${name}\``);
        if (name === 'mount' && !isImport) throw this.#unknowable('passes `mount` on');
        if (name === 'mount') mounts.add(nameOf(local));
      }
    }
    if (mounts.size) this.#readMounts(mounts);
  }

  #readMounts(names: ReadonlySet<unknown>): void {
    for (const [node, parent, member] of nodesIn(this.#tree)) {
      if (node.type !== 'Identifier' || !names.has(node.name) || parent.type === 'ImportSpecifier') continue;
      // `app.mount` and `{ mount: 1 }` are not the import.
      if ((member === 'property' || member === 'key') && !parent.computed) continue;
      if (member !== 'callee') throw this.#unknowable('passes `mount` on');
      const given = parent.arguments as Node[];
      const options = given[2];
      if (
        given.some(({ type }) => type === 'SpreadElement') ||
        (options && options.type !== 'ObjectExpression')
      )
        throw this.#unknowable('gives `mount` options that are not written in the call');
      for (const option of (options?.properties ?? []) as Node[]) this.#readOption(option);
    }
  }

  #readOption({ key, value, computed }: Node): void {
    const name = computed ? undefined : nameOf(key);
    if (name === undefined || name === '__proto__')
      throw this.#unknowable('gives `mount` options that are not written in the call');
    if (name === 'observe' && (value as Node).value !== false)
      throw this.#unknowable('uses `observe`, which may bind any markup');
    this.needs.push(...(optionNeeds.get(name) ?? []));
    if (name !== 'prefix') return;
    const prefix = textOf(value);
    if (prefix === undefined) throw this.#unknowable('gives `mount` a `prefix` that is not plain text');
    this.#options.add(value);
    if (prefix) this.prefixes.push(prefix.toLowerCase());
  }

  /** Its strings that have the prefix in them, and so may be markup. */
  *stringsWith(prefix: string): Generator<string> {
    for (const [node] of nodesIn(this.#tree)) {
      const texts = this.#options.has(node) ? [] : textsOf(node);
      if (!texts.some((text) => text.toLowerCase().includes(prefix))) continue;
      if (texts.length > 1) throw this.piecesOfMarkup();
      yield* texts;
    }
  }

  piecesOfMarkup(): Unknowable {
    return this.#unknowable('may put markup together in code');
  }
}
