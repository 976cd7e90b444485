// What an app's scripts say about the markup and the data that it will bind.

/** A node of an ESTree. */
export interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [member: string]: unknown;
}

function* nodesIn(root: Node): Generator<Node> {
  const due = [root];
  for (let node = due.pop(); node; node = due.pop()) {
    yield node;
    for (const child of Object.values(node).flat()) if ((child as Node | null)?.type) due.push(child as Node);
  }
}

/** The text that a node spells out in full, if it does. */
function textOf(node: Node | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  const quasis = node?.type === 'TemplateLiteral' ? (node.quasis as { value: { cooked: string } }[]) : [];
  return quasis.length === 1 ? quasis[0]?.value.cooked : undefined;
}

/** The name and the value, if a node gives a member a value. */
function memberSetBy(
  node: Node,
): readonly [name: string, value: Node | undefined, isInitial: boolean] | undefined {
  const isInitial = node.type === 'Property' || node.type === 'PropertyDefinition';
  const left = node.type === 'AssignmentExpression' ? (node.left as Node) : undefined;
  const key = (isInitial ? node.key : left?.property) as Node | undefined;
  const name = (key?.name as string | undefined) ?? textOf(key);
  const isOwn = isInitial || (left?.object as Node | undefined)?.type === 'ThisExpression';
  return name === undefined ? name : [name, (isInitial ? node.value : node.right) as Node | undefined, isOwn];
}

/** Exports that take bindings, or parts, from code. What they are given cannot be read here. */
const opaque = /^(bindProperty|createMount|nested|targets|converters)$/;

export class CodeFacts {
  /** Why nothing can be left out, if that is so. */
  unknown: string | undefined;
  readonly prefixes = new Set(['bind:']);
  /** Each piece of text that is spelt out in full, and the parts of those that are put together. */
  readonly texts = new Set<string>();
  readonly fragments = new Set<string>();
  /** The target and the text of each call of `bind`. */
  readonly calls: (readonly [target: string, text: string])[] = [];
  hasPromises = false;
  hasDates = false;
  hasCurrent = false;
  hasOwnTargets = false;
  hasControls = false;
  holdsElements = false;
  /** For each member that is given a value: whether it starts as text everywhere, and never gets another literal. */
  readonly #isText = new Map<string, boolean>();

  isText(member: string): boolean {
    return this.#isText.get(member) ?? false;
  }

  read(code: string, tree: Node, isLibrary: boolean): void {
    this.hasPromises ||= /\b(async|await|Promise|fetch|then|loadTemplate)\b|\bimport\(/.test(code);
    this.hasDates ||= /\bnew Date\b|\bTemporal\b|\bvalueAsDate\b|\.toJSDate\b/.test(code);
    const bindNames = this.#readImports(tree);
    // Another package's `observe` or `prefix` means something else, unless it uses Bindloom too.
    const mayMount = !isLibrary || /["']bindloom["']/.test(code);
    this.hasCurrent ||= mayMount && /\b(collectionView|current)\b/.test(code);
    let uses = 0;
    for (const node of nodesIn(tree)) {
      const text = textOf(node);
      if (text !== undefined) this.texts.add(text);
      else if (node.type === 'TemplateLiteral') this.fragments.add(code.slice(node.start, node.end));
      const member = mayMount && memberSetBy(node);
      if (member) this.#readMember(...member, member[1] ? code.slice(member[1].start, member[1].end) : '');
      if (node.type === 'ImportSpecifier')
        uses -= [node.local, node.imported].filter((name) => bindNames.has((name as Node).name)).length;
      if (node.type === 'Identifier' && bindNames.has(node.name)) uses++;
      if (node.type === 'MemberExpression' && !node.computed && bindNames.has((node.property as Node).name))
        uses--;
      if (node.type !== 'CallExpression' || !bindNames.has((node.callee as Node).name)) continue;
      const [target, binding] = (node.arguments as Node[]).slice(1).map(textOf);
      if (target === undefined || binding === undefined) continue;
      this.calls.push([target, binding]);
      uses--;
    }
    if (uses > 0) this.unknown ??= '`bind` is given a binding that is not plain text';
  }

  /** Gives the local names of `bind`. */
  #readImports(tree: Node): Set<unknown> {
    const bindNames = new Set<unknown>();
    for (const node of nodesIn(tree)) {
      if (textOf(node.source as Node | undefined) !== 'bindloom') continue;
      const specifiers = (node.specifiers ?? []) as Node[];
      const isImport = node.type === 'ImportDeclaration';
      if (!isImport && node.type !== 'ExportNamedDeclaration')
        this.unknown ??= 'all of `bindloom` is imported';
      for (const specifier of specifiers) {
        const name = ((isImport ? specifier.imported : specifier.local) as Node | undefined)?.name as
          | string
          | undefined;
        if (name === 'bind' && isImport) bindNames.add((specifier.local as Node).name);
        else if (!name || name === 'bind' || opaque.test(name))
          this.unknown ??= `\`${name ?? '*'}\` is imported`;
      }
    }
    return bindNames;
  }

  #readMember(name: string, value: Node | undefined, isInitial: boolean, source: string): void {
    // A signal stands for what it holds.
    const held = /^signal\b/.test(source) ? (value?.arguments as Node[] | undefined)?.[0] : value;
    const isText = textOf(held) !== undefined;
    const isAssignment = !isText && held?.type !== 'Literal' && !isInitial;
    if (!isAssignment) this.#isText.set(name, isText && (this.#isText.get(name) ?? true));
    if (name === 'observe' && source !== 'false' && !/^(async\s*)?\(|^function\b/.test(source))
      this.unknown ??= '`observe` may bind any markup';
    if (name === 'prefix' && !isText) this.unknown ??= 'a `prefix` is not plain text';
    if (name === 'prefix' && /^[a-z]/i.test(textOf(held) ?? ''))
      this.prefixes.add(textOf(held)?.toLowerCase() as string);
    this.hasControls ||= name === 'controls';
    this.hasOwnTargets ||= name === 'targets';
    const isCode = /Function/.test(value?.type ?? '');
    this.holdsElements ||= !isCode && /\b(document|querySelector(All)?)\b|\.(currentT|t)arget$/.test(source);
  }
}
