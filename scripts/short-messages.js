// In a linked build a diagnostic keeps its code, its binding and the names at fault, and loses its prose.
import { RolldownMagicString } from 'rolldown';

/** The functions whose text arguments are prose for a developer, each with the place of that argument. */
const speakers = new Map([
  ['BindingError', 1],
  ['TypeError', 0],
  ['faultOf', 2],
  ['fail', 0],
  ['expected', 0],
  ['warn', 1],
  ['unknown', -1],
  ['unresolved', 1],
  ['refuse', 0],
  ['oneOf', 2],
]);

/** What these say is the whole mend, or is for the person who types. */
const keptWhole = /[\\/]packages[\\/]converters[\\/]|[\\/]base[\\/]errors\.ts$/;

function* nodesIn(node) {
  yield node;
  for (const child of Object.values(node).flat()) if (child?.type) yield* nodesIn(child);
}

function proseOf(node) {
  if (/^(Call|New)Expression$/.test(node.type)) {
    const place = speakers.get(node.callee.name ?? node.callee.property?.name);
    return place === undefined ? undefined : node.arguments.at(place);
  }
  if (node.type === 'Property' && node.key.name === 'message') return node.value;
  return node.type === 'VariableDeclarator' && /^(message|mend)$/.test(node.id.name) ? node.init : undefined;
}

/** Takes the words out of a piece of text, and keeps the values that are put into it. */
function shorten(node, text) {
  if (node.type === 'Literal' && /\w \w/.test(node.value)) text.overwrite(node.start, node.end, "''");
  if (node.type === 'ConditionalExpression')
    for (const part of [node.consequent, node.alternate]) shorten(part, text);
  if (node.type === 'LogicalExpression') for (const part of [node.left, node.right]) shorten(part, text);
  if (node.type !== 'TemplateLiteral' || !node.quasis.some(({ value }) => /\w \w/.test(value.raw))) return;
  const edges = [node.start + 1, ...node.expressions.flatMap(({ start, end }) => [start, end]), node.end - 1];
  for (let at = 0; at < edges.length; at += 2) {
    const [isFirst, isLast] = [at === 0, at === edges.length - 2];
    const joint = `${isFirst ? '' : '}'}${isFirst || isLast ? '' : ' '}${isLast ? '' : '$' + '{'}`;
    if (edges[at] < edges[at + 1]) text.overwrite(edges[at], edges[at + 1], joint);
  }
}

export const shortMessages = {
  name: 'short-messages',
  transform(code, id) {
    if (!id.endsWith('.ts') || keptWhole.test(id)) return null;
    const text = new RolldownMagicString(code);
    for (const node of nodesIn(this.parse(code, { lang: 'ts' }))) {
      // Guessing what was meant is for development.
      if (node.type === 'FunctionDeclaration' && /^(suggest|adviseSource|isAssignment)$/.test(node.id.name))
        text.overwrite(node.body.start, node.body.end, "{ return ''; }");
      const prose = proseOf(node);
      if (prose) shorten(prose, text);
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
  },
};
