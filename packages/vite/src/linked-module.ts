// The code that stands for `bindloom` in a linked build.
import { converters } from '@bindloom/converters';
import { targets } from '@bindloom/dom';
import { attributesOf, type Needs, type Part, readers, seams, valueKinds } from './parts.js';

/** Gives the import path of a file of the linkable build, by its path in the sources. */
export type Locate = (file: string) => string;

export function linkedModule(needs: Needs, locate: Locate): string {
  const from = (file: string): string => JSON.stringify(locate(file));
  const kinds = valueKinds
    .filter((kind) => needs.parts.has(kind))
    .map(
      (kind) =>
        `${kind}: p.${kind}${kind !== 'textFields' ? '' : needs.parts.has('dates') ? '(p.DateText)' : '()'}`,
    );
  const definitionOf = (name: string): string =>
    name === 'value' ? `p.valueFor({ ${kinds} })` : `t.${name}`;
  // Without these names, a target that was left out would be bound as a property, and a converter be unknown.
  const unlinked = [
    ...(needs.parts.has('properties')
      ? Object.keys(attributesOf).filter((name) => !needs.parts.has(attributesOf[name] as Part))
      : []),
    ...(needs.parts.has('properties') ? Object.keys(targets) : []).filter(
      (name) => !needs.targets.has(name) && name !== 'context',
    ),
    ...(needs.parts.has('converters') ? Object.keys(converters) : []).filter(
      (name) => !needs.converters.has(name),
    ),
  ];
  return `
    import * as p from ${from('packages/dom/src/parts')};
    import * as t from ${from('packages/dom/src/targets')};
    import * as c from ${from('packages/converters/src/all')};
    export * from ${from('src/index')};
    const parts = {
      targets: { ${[...needs.targets].map((name) => `${name}: ${definitionOf(name)}`)} },
      converters: { ${[...needs.converters].map((name) => `${name}: c.${name}`)} },
      readers: [${readers.filter((name) => needs.parts.has(name)).map((name) => `p.${name === 'lists' ? 'listMarkup' : name}`)}],
      unlinked: ${JSON.stringify(unlinked)},
      ${seams.filter((name) => needs.parts.has(name)).map((name) => `${name}: p.${name}`)}
    };
    export const mount = /* @__PURE__ */ p.mountWith(parts);
    export const bind = (...given) => p.bindWith(parts, ...given);`;
}

/** A file whose every export only reports that its part was left out. */
export function standInModule(part: string, code: string, locate: Locate): string {
  const exported = /\bexport\s*\{([^}]*)\}/.exec(code)?.[1]?.match(/[\w$]+(?=\s*(,|$))/g) ?? [];
  return `
    import { notLinked } from ${JSON.stringify(locate('packages/binding-core/src/base/errors'))};
    function missing() { notLinked('${part}'); }
    export { ${exported.map((name) => `missing as ${name}`)} };`;
}
