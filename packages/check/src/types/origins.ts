import ts from 'typescript';

/** The name of the function that a call calls, as its module exports it. */
export function calledName({ expression }: ts.CallExpression, checker: ts.TypeChecker): string {
  if (ts.isPropertyAccessExpression(expression)) return expression.name.text;
  if (!ts.isIdentifier(expression)) return '';
  const [declaration] = checker.getSymbolAtLocation(expression)?.declarations ?? [];
  const renamed = declaration && ts.isImportSpecifier(declaration) && declaration.propertyName;
  return renamed ? renamed.text : expression.text;
}

/** The `'./view.html?template'` of the import or export that a node is, or is part of. */
export function templateImport(node: ts.Node): ts.StringLiteral | undefined {
  const statement = ts.findAncestor(
    node,
    (each) => ts.isImportDeclaration(each) || ts.isExportDeclaration(each),
  );
  const module = statement?.moduleSpecifier;
  return module && ts.isStringLiteral(module) && module.text.endsWith('?template') ? module : undefined;
}

/** Follows names back to the code that gave them their first value, which says more than their types do. */
export class Origins {
  constructor(private readonly checker: ts.TypeChecker) {}

  /** The last node on the way back from an expression. */
  of(node: ts.Node): ts.Node {
    const passed = new Set([node]);
    let last = node;
    for (let next = this.#before(last); next && !passed.has(next); next = this.#before(last)) {
      passed.add(next);
      last = next;
    }
    return last;
  }

  /** Undefined if the symbol is declared without a value. */
  ofSymbol(symbol: ts.Symbol): ts.Node | undefined {
    const initial = this.#initialValue(symbol);
    return initial && this.of(initial);
  }

  #before(node: ts.Node): ts.Node | undefined {
    const isWrapper =
      ts.isParenthesizedExpression(node) ||
      ts.isAssertionExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isNonNullExpression(node) ||
      ts.isAwaitExpression(node);
    if (isWrapper) return node.expression;
    const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
    return isName ? this.#initialValue(this.checker.getSymbolAtLocation(node)) : undefined;
  }

  #initialValue(start: ts.Symbol | undefined): ts.Node | undefined {
    const { checker } = this;
    const passed = new Set<ts.Symbol>();
    for (let symbol = start; symbol && !passed.has(symbol); ) {
      passed.add(symbol);
      const node = symbol.valueDeclaration ?? symbol.declarations?.[0];
      if (!node) break;
      if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node))
        return node.initializer;
      if (ts.isExportAssignment(node)) return node.expression;
      // JavaScript declares a field by `this.view = …`.
      if (ts.isBinaryExpression(node)) return node.right;
      const file = templateImport(node);
      if (file) return file;
      if (ts.isShorthandPropertyAssignment(node)) symbol = checker.getShorthandAssignmentValueSymbol(node);
      else if (symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getImmediateAliasedSymbol(symbol);
    }
    return undefined;
  }
}
