import ts from 'typescript';
import { calledName, Origins } from './origins.js';
import { visit } from './syntax.js';
import type { Types } from './types.js';
import { memberOf, named, namesOf, type Value } from './value.js';

/** What an app gives to `mount`. Each table is one object of names; undefined is one that may hold anything. */
export interface App {
  /** Its resources, or a call that gives none, were found. */
  readonly isKnown: boolean;
  /** Nothing ties the page to a mount, so this is what all the mounts around it have. */
  readonly isGuess?: boolean;
  readonly resources: readonly Value[];
  readonly converters: readonly Value[];
  readonly targets: readonly Value[];
  /** Where the code makes each object of options; undefined if it does not show that. */
  readonly origins: readonly (ts.Node | undefined)[];
}

/** Which argument of each function holds its options. */
const optionsArgument = new Map([
  ['mount', 2],
  ['createMount', 0],
]);

/** Reads the `options` that the entries export, and those in calls of `mount` in any file that they reach. */
export function learnApp(
  types: Types,
  entries: readonly ts.SourceFile[],
  reached: readonly ts.SourceFile[],
): App {
  const { checker } = types;
  const found: Value[] = [];
  const tracer = new Origins(checker);
  const origins: (ts.Node | undefined)[] = [];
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
    if (!options) continue;
    found.push(valueOfVariable(options));
    origins.push(tracer.ofSymbol(options));
  }
  for (const file of reached.filter(({ text }) => /mount/i.test(text))) {
    visit(file, (node) => {
      if (!ts.isCallExpression(node)) return;
      const index = optionsArgument.get(calledName(node, checker));
      if (index === undefined) return;
      isMounted = true;
      const options = node.arguments[index];
      if (!options || (ts.isObjectLiteralExpression(options) && !options.properties.length)) return;
      origins.push(tracer.of(options));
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
  return { isKnown: isMounted || resources.length > 0, resources, converters, targets, origins };
}
