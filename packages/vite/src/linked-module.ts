// The code that stands for `bindloom` in a linked build.
import { converters } from '@bindloom/converters';
import { targets } from '@bindloom/dom';
import { attributeReaders, parts } from '@bindloom/dom/internal';
import { built } from './built.js';

/** The import path of a file of the linkable build, by its path in the sources. */
function from(file: string): string {
  return JSON.stringify(built(`./linked/${file}.js`));
}

/** Promises, elements and the display of dates are always linked, since data alone can call for them. */
export function linkedModule(linked: ReadonlySet<string>): string {
  const kept = (names: readonly string[]): string[] => names.filter((name) => linked.has(name));
  const members = (names: readonly string[], holder: string): string[] =>
    kept(names).map((name) => `${name}: ${holder}.${name}`);
  // Without these names, a target that was left out would be bound as a property, and a converter be unknown.
  const unlinked = {
    targets: Object.keys(targets).filter((name) => !linked.has(name)),
    converters: Object.keys(converters).filter((name) => !linked.has(name)),
    attributes: Object.keys(attributeReaders).filter((name) => !linked.has(attributeReaders[name] as string)),
  };
  return `
    import * as p from ${from('packages/dom/src/parts')};
    import * as t from ${from('packages/dom/src/targets')};
    import * as c from ${from('packages/converters/src/all')};
    import { displayOnly } from ${from('packages/converters/src/display-only')};
    export * from ${from('src/index')};
    export const mount = /* @__PURE__ */ p.mountWith({
      targets: { ${members(Object.keys(targets), 't')} },
      converters: { ${members(Object.keys(converters), 'c')} },
      readers: [${kept(parts.readers).map((name) => `p.${name}`)}],
      unlinked: ${JSON.stringify(unlinked)},
      formatter: displayOnly,
      promises: p.promises,
      elements: p.elements,
      ${members(parts.seams, 'p')}
    });`;
}
