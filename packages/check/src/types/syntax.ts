import type ts from 'typescript';

/** Calls back with a node and all below it. */
export function visit(root: ts.Node, found: (node: ts.Node) => void): void {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    found(node);
    node.forEachChild((child) => void waiting.push(child));
  }
}

/** The files of a program that are the app's own. */
export function ownFiles(program: ts.Program): ts.SourceFile[] {
  return program
    .getSourceFiles()
    .filter(
      (file) => !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file),
    );
}
