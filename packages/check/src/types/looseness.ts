import ts from 'typescript';
import { ownFiles, visit } from './syntax.js';

interface Assignment {
  readonly place: ts.PropertyAccessExpression;
  readonly value: ts.Expression;
}

/** What JavaScript code does to objects after their types were inferred. */
interface LateWrites {
  /** Each `a.b = value`, by its `b`. An `a.b.value = value`, which may be for a signal, counts too. */
  readonly assigned: Map<string, Assignment[]>;
  /** The keys of each object literal that is made after the initial values. */
  readonly literals: (readonly string[])[];
}

const fillsItself =
  /\b(assign|definePropert(y|ies)|set)\(\s*this\s*,|\bthis\[[^\]]+\]\s*=[^=]|\breturn new Proxy\(/;

function isJavaScript(node: ts.Node): boolean {
  return /\.[cm]?jsx?$/.test(node.getSourceFile().fileName);
}

function isInferred(declaration: ts.Node): boolean {
  return isJavaScript(declaration) && !(declaration.flags & ts.NodeFlags.JSDoc);
}

function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  const kind = ts.isBinaryExpression(node) ? node.operatorToken.kind : ts.SyntaxKind.Unknown;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

function extended(declaration: ts.Node): readonly ts.Node[] {
  if (!ts.isClassLike(declaration) && !ts.isInterfaceDeclaration(declaration)) return [];
  return (
    declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types ?? []
  );
}

/** Knows where an object may have more than its type says. */
export class Looseness {
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;
  #lateWrites: LateWrites | undefined;
  #derived: ts.Type[] | undefined;

  constructor(program: ts.Program) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
  }

  /** Whether an object of this type may have a member that the type lacks. */
  mayHave(type: ts.Type, name: string): boolean {
    // Which kind of element a node is, its type seldom says.
    if (this.isIncomplete(type) || type.getProperty('nodeType')) return true;
    const declarations = this.#ancestry(type).flatMap((each) => each.getSymbol()?.declarations ?? []);
    const inferred = declarations.filter(isInferred);
    if (!inferred.length) return false;
    const { assigned, literals } = this.#writes;
    const isSibling = (keys: readonly string[]): boolean =>
      keys.includes(name) && keys.some((key) => type.getProperty(key));
    // The compiler itself counts `this.b = …` among the members of a class.
    const isAdded = ({ place }: Assignment): boolean =>
      place.expression.kind !== ts.SyntaxKind.ThisKeyword || !ts.findAncestor(place, ts.isClassLike);
    return (
      !!assigned.get(name)?.some(isAdded) ||
      (inferred.some(ts.isObjectLiteralExpression) && literals.some(isSibling))
    );
  }

  /** The types of what code assigns to a JavaScript property whose own type is only that of its first value. */
  laterTypesOf({ name, valueDeclaration: declaration }: ts.Symbol): ts.Type[] {
    if (!declaration || !isInferred(declaration) || ts.getJSDocType(declaration)) return [];
    const checker = this.#checker;
    const isEmptyList = (value: ts.Node): boolean =>
      ts.isArrayLiteralExpression(value) && !value.elements.length;
    return (this.#writes.assigned.get(name) ?? [])
      .filter(
        ({ place, value }) =>
          !isEmptyList(value) && checker.getSymbolAtLocation(place)?.valueDeclaration === declaration,
      )
      .map(({ value }) => checker.getTypeAtLocation(value));
  }

  get #writes(): LateWrites {
    this.#lateWrites ??= this.#findLateWrites();
    return this.#lateWrites;
  }

  /** Whether it extends something whose types are not at hand, or gives itself members by computed names. */
  isIncomplete(type: ts.Type): boolean {
    return this.#ancestry(type).some((each) => {
      const declarations = each.getSymbol()?.declarations ?? [];
      const bases = this.#basesOf(each);
      return (
        each.flags & ts.TypeFlags.Any ||
        (each.isClassOrInterface() && declarations.flatMap(extended).length > bases.length) ||
        declarations.some(
          (node) =>
            (ts.isClassLike(node) || ts.isFunctionLike(node)) &&
            isJavaScript(node) &&
            fillsItself.test(node.getText()),
        )
      );
    });
  }

  /** The app's classes and interfaces that extend or implement a type. */
  subtypesOf(type: ts.Type): ts.Type[] {
    const checker = this.#checker;
    this.#derived ??= ownFiles(this.#program)
      .flatMap(({ statements }) => [...statements])
      .filter(
        (node) => (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) && node.heritageClauses,
      )
      .map((node) => checker.getTypeAtLocation(node));
    const symbol = type.getSymbol();
    if (!symbol) return [];
    return this.#derived.filter(
      (each) =>
        this.#ancestry(each).some((base) => base.getSymbol() === symbol) ||
        checker.isTypeAssignableTo(each, type),
    );
  }

  #basesOf(type: ts.Type): readonly ts.Type[] {
    return type.isIntersection() ? type.types : (type.getBaseTypes() ?? []);
  }

  /** A type and all that it extends, each without its type arguments. */
  #ancestry(type: ts.Type): ts.Type[] {
    const generic = (each: ts.Type): ts.Type => (each as Partial<ts.TypeReference>).target ?? each;
    const found = new Set([generic(type)]);
    for (const each of found) for (const base of this.#basesOf(each)) found.add(generic(base));
    return [...found];
  }

  #findLateWrites(): LateWrites {
    const writes: LateWrites = { assigned: new Map(), literals: [] };
    const note = (place: ts.Node, value: ts.Expression): void => {
      if (!ts.isPropertyAccessExpression(place)) return;
      const name = place.name.text;
      writes.assigned.set(name, [...(writes.assigned.get(name) ?? []), { place, value }]);
      if (name === 'value') note(place.expression, value);
    };
    for (const file of ownFiles(this.#program).filter(isJavaScript)) {
      visit(file, (node) => {
        if (isAssignment(node)) {
          note(node.left, node.right);
        } else if (ts.isObjectLiteralExpression(node) && isLate(node)) {
          writes.literals.push(
            node.properties.flatMap(({ name }) => (name && 'text' in name ? name.text : [])),
          );
        }
      });
    }
    return writes;
  }
}

/** Whether a literal may replace or join an initial value: it is made in a function, or by a statement. */
function isLate(literal: ts.Node): boolean {
  return !!ts.findAncestor(literal, (node) => ts.isFunctionLike(node) || ts.isExpressionStatement(node));
}
