// TypeScript's own view of the app, which also has the modules that no page leads to.
import { type Analysis, ownFiles, visit } from '@bindloom/check/editor';
import ts from 'typescript';

/** The files that have been parsed, shared by each service and the next. */
const registry = ts.createDocumentRegistry();
let last:
  | { readonly key: string; readonly compiled: object; readonly service: ts.LanguageService }
  | undefined;

export function codeServiceFor(
  { project: { compiled } }: Analysis,
  modules: readonly string[],
): ts.LanguageService {
  const { host, roots, types } = compiled;
  const files = [...new Set([...roots, ...modules.map((file) => file.replaceAll('\\', '/'))])];
  const key = files.join('\n');
  if (last?.key === key && last.compiled === compiled) return last.service;
  const texts = new Map<string, string | undefined>();
  const textOf = (file: string): string | undefined => {
    if (!texts.has(file)) texts.set(file, types.program.getSourceFile(file)?.text ?? host.readFile(file));
    return texts.get(file);
  };
  const service = ts.createLanguageService(
    {
      getCompilationSettings: () => types.program.getCompilerOptions(),
      getScriptFileNames: () => files,
      // The text itself, which is the same exactly when the file is.
      getScriptVersion: (file) => textOf(file) ?? '',
      getScriptSnapshot: (file) =>
        textOf(file) === undefined ? undefined : ts.ScriptSnapshot.fromString(textOf(file) as string),
      getCurrentDirectory: () => process.cwd(),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      readFile: host.readFile,
      fileExists: (file) => host.fileExists(file) || textOf(file) !== undefined,
      resolveModuleNameLiterals: (...given) => host.resolveModuleNameLiterals?.(...given) ?? [],
    },
    registry,
  );
  // Before the last one lets go of the files that both have.
  service.getProgram();
  last?.service.dispose();
  last = { key, compiled, service };
  return service;
}

/** Asked to rename the `name` of `{ name }`, TypeScript renames the variable. These are the uses of the property. */
function shorthandLocations(
  shorthand: ts.ShorthandPropertyAssignment,
  program: ts.Program,
): ts.RenameLocation[] {
  const checker = program.getTypeChecker();
  const { text } = shorthand.name;
  const found: ts.RenameLocation[] = [];
  for (const source of ownFiles(program).filter((file) => file.text.includes(text))) {
    visit(source, (node) => {
      if (!(ts.isIdentifier(node) || ts.isStringLiteralLike(node)) || node.text !== text) return;
      const { parent } = node;
      const isTaken = isDestructured(node);
      const symbol = isTaken
        ? checker.getTypeAtLocation(parent.parent).getProperty(text)
        : checker.getSymbolAtLocation(node);
      if (!symbol?.declarations?.includes(shorthand)) return;
      const isShort = parent === shorthand || (isTaken && !(parent as ts.BindingElement).propertyName);
      const textSpan = { start: node.getStart(source) + Number(!ts.isIdentifier(node)), length: text.length };
      found.push({ fileName: source.fileName, textSpan, ...(isShort && { suffixText: `: ${text}` }) });
    });
  }
  return found;
}

/** Where the code names the member that `name` declares. */
export function locationsOf(name: ts.Node, code: ts.LanguageService): readonly ts.RenameLocation[] {
  const program = code.getProgram() as ts.Program;
  const { fileName } = name.getSourceFile();
  const start = name.getStart() + Number(ts.isStringLiteralLike(name));
  // The service has parsed the file for itself, so its nodes are not the checker's.
  const source = program.getSourceFile(fileName);
  const { parent } = source ? nodeAt(source, start) : name;
  if (!source || !ts.isShorthandPropertyAssignment(parent))
    return (
      code.findRenameLocations(fileName, start, false, false, {
        providePrefixAndSuffixTextForRename: true,
      }) ?? []
    );
  const promised =
    program.getTypeChecker().getContextualType(parent.parent)?.getProperty(parent.name.text)?.declarations ??
    [];
  const others = promised
    .filter((each) => !ts.isShorthandPropertyAssignment(each))
    .flatMap((each) => ts.getNameOfDeclaration(each) ?? []);
  return [...shorthandLocations(parent, program), ...others.flatMap((other) => locationsOf(other, code))];
}

/** The innermost node at an offset. */
export function nodeAt(around: ts.Node, offset: number): ts.Node {
  return (
    around.forEachChild((child) =>
      child.getStart() <= offset && offset <= child.end ? nodeAt(child, offset) : undefined,
    ) ?? around
  );
}

/** Whether a name is the key in `const { name } = value` or `const { name: other } = value`. */
function isDestructured(name: ts.Node): boolean {
  const { parent } = name;
  return (
    ts.isBindingElement(parent) &&
    ts.isObjectBindingPattern(parent.parent) &&
    (parent.propertyName ?? parent.name) === name
  );
}

function isLibraryCall(node: ts.Node, checker: ts.TypeChecker): boolean {
  const symbol = ts.isCallExpression(node) ? checker.getSymbolAtLocation(node.expression) : undefined;
  const from = symbol?.declarations?.[0] && ts.findAncestor(symbol.declarations[0], ts.isImportDeclaration);
  const isGlobal = ts.isCallExpression(node) && /^bindloom\./i.test(node.expression.getText());
  return isGlobal || (!!from && /bindloom/.test(from.moduleSpecifier.getText()));
}

/** Whether the compiler knows what a string means: it is a key, a type or an import. */
function isTyped(node: ts.StringLiteralLike, checker: ts.TypeChecker): boolean {
  const { parent } = node;
  if (ts.isElementAccessExpression(parent)) return !!checker.getSymbolAtLocation(node);
  return (
    (parent as ts.NamedDeclaration).name === node ||
    ts.isLiteralTypeNode(parent) ||
    ts.isImportDeclaration(parent)
  );
}

/** As in `value.name` or `const { name } = value`, where `value` is `any`. */
function isReadUntyped(name: ts.Identifier, checker: ts.TypeChecker): boolean {
  const { parent } = name;
  if (isDestructured(name))
    return !checker.getTypeAtLocation(parent.parent).getProperty(name.text)?.declarations;
  return (
    ts.isPropertyAccessExpression(parent) &&
    parent.name === name &&
    !!(checker.getTypeAtLocation(parent.expression).flags & ts.TypeFlags.Any)
  );
}

/** The places in the code that may name a member in a way that the compiler does not follow. */
export function uncertainPlacesInCode(
  program: ts.Program,
  word: RegExp,
  prefix: string,
  declarations: readonly ts.Node[],
): [ts.Node, string][] {
  const checker = program.getTypeChecker();
  const uncertain: [ts.Node, string][] = [];
  const isName = (text: string): boolean => word.exec(text)?.[0] === text;
  const isOwner = (node: ts.Node | undefined): boolean =>
    !!node &&
    declarations.some(
      (name) =>
        name.getSourceFile().fileName === node.getSourceFile().fileName &&
        node.pos <= name.pos &&
        name.end <= node.end,
    );
  for (const source of ownFiles(program).filter((file) => !file.isDeclarationFile && word.test(file.text))) {
    if (program.getSyntacticDiagnostics(source).length)
      uncertain.push([source, 'the file has a syntax error']);
    visit(source, (node) => {
      if (ts.isIdentifier(node) && isName(node.text) && isReadUntyped(node, checker))
        uncertain.push([node, 'no type says what it is read on']);
      if (!(ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) || !word.test(node.text)) return;
      if (node.text.toLowerCase().includes(prefix))
        uncertain.push([node, 'markup in a string has that word']);
      if (!ts.isStringLiteralLike(node) || isTyped(node, checker)) return;
      const call = ts.findAncestor(node, (each) =>
        ts.isFunctionLike(each) ? 'quit' : isLibraryCall(each, checker),
      );
      const isPath = /^[-!\p{ID_Continue}$./[\]]+(\s*[|,].*|\s+(asc|desc))?$/su.test(node.text);
      if ((call && isPath) || (isName(node.text) && isOwner(ts.findAncestor(node, ts.isClassLike))))
        uncertain.push([node, 'a string may name it, as a key or a path']);
    });
  }
  return uncertain;
}
