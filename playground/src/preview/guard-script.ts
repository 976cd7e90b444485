import { type AnyNode, type Node, type Program, parse } from 'acorn';
import { full } from 'acorn-walk';
import * as bindloom from 'bindloom';
import { lineRange, type Problem, placeIn, type Range } from '../source-file.js';
import { guardName } from './names.js';

/**
 * Makes every loop and function of a module call the time limit, without moving any line. Gives a problem
 * instead if the module could not load, as browsers do not say on which line that is.
 */
export function guardScript(script: string): string | Problem {
  const problemAt = (range: Range, message: string): Problem => ({
    severity: 'error',
    message,
    place: placeIn('viewModel', script, range),
  });
  let program: Program;
  try {
    program = parse(script, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  } catch (error) {
    const { message, pos = 0, raisedAt = pos } = error as Error & { pos?: number; raisedAt?: number };
    return problemAt({ from: pos, to: raisedAt }, `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`);
  }
  const [node, message] = faultyImport(program) ?? [];
  if (node && message) return problemAt(lineRange(script, node.loc?.start.line ?? 1) as Range, message);
  return withGuards(script, program);
}

function faultyImport(program: Program): [Node, string] | undefined {
  for (const statement of program.body) {
    if (statement.type !== 'ImportDeclaration') continue;
    const from = String(statement.source.value);
    if (from.startsWith('https://')) continue;
    if (from !== 'bindloom') {
      return [
        statement.source,
        `There is no module '${from}' here. Import from 'bindloom', or an https URL.`,
      ];
    }
    for (const specifier of statement.specifiers) {
      if (specifier.type === 'ImportNamespaceSpecifier') continue;
      const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : undefined;
      const name = imported?.type === 'Identifier' ? imported.name : String(imported?.value ?? 'default');
      if (!(name in bindloom)) return [specifier, `'bindloom' has no export named \`${name}\`.`];
    }
  }
  return undefined;
}

const loop = /^(While|DoWhile|For|ForIn|ForOf)Statement$/;

function withGuards(script: string, program: Program): string {
  const insertions: [position: number, text: string][] = [];
  // The walk gives inner nodes first and the sort is stable, so what closes at one position closes in order.
  full(program, (node) => {
    const isLoop = loop.test(node.type);
    if (!isLoop && !node.type.includes('Function')) return;
    const { body } = node as AnyNode & { body: AnyNode };
    const call = `${guardName}(${node.loc?.start.line})`;
    if (body.type === 'BlockStatement') insertions.push([body.start + 1, `${call};`]);
    else if (isLoop) insertions.push([body.start, `{${call};`], [body.end, '}']);
    else insertions.push([body.start, `(${call},`], [body.end, ')']);
  });
  let guarded = '';
  let copied = 0;
  for (const [position, text] of insertions.sort(([a], [b]) => a - b)) {
    guarded += script.slice(copied, position) + text;
    copied = position;
  }
  return guarded + script.slice(copied);
}
