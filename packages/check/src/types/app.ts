import ts from 'typescript';
import { visit } from './syntax.js';
import type { Types } from './types.js';
import { memberOf, named, namesOf, type Value } from './value.js';

/** What an app gives to `mount`. Each table is one object of names; undefined is one that may hold anything. */
export interface App {
  /** Its resources, or a call that gives none, were found. */
  readonly isKnown: boolean;
  readonly resources: readonly Value[];
  readonly converters: readonly Value[];
  readonly targets: readonly Value[];
}

/** Which argument of each function holds its options. */
const optionsArgument = new Map([
  ['mount', 2],
  ['createMount', 0],
]);

/** The name of the function that a call calls, as its module exports it. */
function calledName({ expression }: ts.CallExpression, checker: ts.TypeChecker): string {
  if (ts.isPropertyAccessExpression(expression)) return expression.name.text;
  if (!ts.isIdentifier(expression)) return '';
  const [declaration] = checker.getSymbolAtLocation(expression)?.declarations ?? [];
  const renamed = declaration && ts.isImportSpecifier(declaration) && declaration.propertyName;
  return renamed ? renamed.text : expression.text;
}

/** Reads the `options` that the entries export, and those in calls of `mount` in any file that they reach. */
export function learnApp(
  types: Types,
  entries: readonly ts.SourceFile[],
  reached: readonly ts.SourceFile[],
): App {
  const { checker } = types;
  const found: Value[] = [];
  let isMounted = false;

  /** An annotation such as `MountOptions` hides the names that the initial value shows. */
  const valueOfVariable = (symbol: ts.Symbol): Value => {
    const { valueDeclaration: node } =
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const initial = node && ts.isVariableDeclaration(node) && node.initializer;
    const isLiteral = initial && ts.isObjectLiteralExpression(initial);
    return types.of(isLiteral ? checker.getTypeAtLocation(initial) : checker.getTypeOfSymbol(symbol));
  };

  for (const file of entries) {
    const options = types.exportsOf(file).get('options');
    if (options) found.push(valueOfVariable(options));
  }
  for (const file of reached.filter(({ text }) => /mount/i.test(text))) {
    visit(file, (node) => {
      if (!ts.isCallExpression(node)) return;
      const index = optionsArgument.get(calledName(node, checker));
      if (index === undefined) return;
      isMounted = true;
      const options = node.arguments[index];
      if (!options || (ts.isObjectLiteralExpression(options) && !options.properties.length)) return;
      const variable = ts.isIdentifier(options) && checker.getSymbolAtLocation(options);
      found.push(variable ? valueOfVariable(variable) : types.of(checker.getTypeAtLocation(options)));
    });
  }

  const tables = (name: string): Value[] =>
    found
      .filter(
        (options) =>
          namesOf(options).includes(name) ||
          (options?.some(({ type }) => type?.getStringIndexType()) ?? true),
      )
      .map((options) => memberOf(options, named(name))?.value);
  const [resources, converters, targets] = [tables('resources'), tables('converters'), tables('targets')];
  // An export named `options` that has no resources may be about something else.
  return { isKnown: isMounted || resources.length > 0, resources, converters, targets };
}
