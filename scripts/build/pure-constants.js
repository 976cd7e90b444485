import { RolldownMagicString } from 'rolldown';

const pure = '/* @__PURE__ */ ';

// What a bundler must assume to have effects: calls, and whatever could run a getter, an iterator or `toString`.
const opaque = /^(Call|New|Member|Binary|TaggedTemplate)Expression$|^(SpreadElement|TemplateLiteral)$/;

function runsLater(node) {
  return /^(Arrow)?FunctionExpression$/.test(node.type);
}

function looksImpure(node) {
  if (typeof node !== 'object' || node === null || runsLater(node)) return false;
  if (opaque.test(node.type) || node.computed) return true;
  const isInstanceField = node.type === 'PropertyDefinition' && !node.static;
  return !isInstanceField && Object.values(node).some(looksImpure);
}

/**
 * Marks the value of every top-level constant and class as pure, so that a user's bundler drops the unused
 * ones, which `sideEffects: false` cannot do within a file. It is sound because importing has no side effects.
 */
export const pureConstants = {
  name: 'pure-constants',
  renderChunk(code) {
    const marked = new RolldownMagicString(code);
    for (const statement of this.parse(code).body) {
      for (const { id, init } of statement.declarations ?? []) {
        if (!looksImpure(init)) continue;
        const mark = code.endsWith(pure, init.start) ? '' : pure;
        marked.appendLeft(init.start, `${mark}(() => (`).appendRight(init.end, '))()');
        // Rolldown writes `var Name = class`, which once wrapped would have no name.
        if (init.type === 'ClassExpression' && !init.id)
          marked.appendLeft(init.start + 'class'.length, ` ${id.name}`);
      }
    }
    return { code: marked.toString(), map: marked.generateMap({ hires: 'boundary' }).toString() };
  },
};
