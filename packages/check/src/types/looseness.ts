import ts from 'typescript';
import { ownFiles, visit } from './syntax.js';

/** What JavaScript code does to objects after their types were inferred. */
interface LateWrites {
  /** The `b` of each `a.b = …`. */
  readonly assigned: Set<string>;
  /** The keys of each object literal that is assigned or passed on. */
  readonly literals: (readonly string[])[];
}

const fillsItself =
  /\b(assign|definePropert(y|ies)|set)\(\s*this\s*,|\bthis\[[^\]]+\]\s*=[^=]|\breturn new Proxy\(/;

function isJavaScript(node: ts.Node): boolean {
  return /\.[cm]?jsx?$/.test(node.getSourceFile().fileName);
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
    const inferred = declarations.filter((node) => isJavaScript(node) && !(node.flags & ts.NodeFlags.JSDoc));
    if (!inferred.length) return false;
    this.#lateWrites ??= this.#findLateWrites();
    const { assigned, literals } = this.#lateWrites;
    const isSibling = (keys: readonly string[]): boolean =>
      keys.includes(name) && keys.some((key) => type.getProperty(key));
    return assigned.has(name) || (inferred.some(ts.isObjectLiteralExpression) && literals.some(isSibling));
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
    const writes: LateWrites = { assigned: new Set(), literals: [] };
    for (const file of ownFiles(this.#program).filter(isJavaScript)) {
      visit(file, (node) => {
        if (isAssignment(node) && ts.isPropertyAccessExpression(node.left)) {
          // The compiler itself counts `this.b = …` among the members of a class.
          const isField =
            node.left.expression.kind === ts.SyntaxKind.ThisKeyword && ts.findAncestor(node, ts.isClassLike);
          if (!isField) writes.assigned.add(node.left.name.text);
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
