// For the language server, which reads markup and types as the checker does. Nothing here is public.
export { isEditGroup } from './bindings/elements.js';
export type { NameReference } from './bindings/name-reference.js';
export { type Analysis, analyse, type Caches } from './check.js';
export type { ControlInfo } from './controls/catalog.js';
export { descriptions, withoutValue } from './directives.js';
export { type Finding, Misuse, shortPath } from './finding.js';
export type { Attribute } from './html/attribute.js';
export { ifReadable, readHtml } from './html/files.js';
export { lineage, type Page, parseTree, type Tag, type Tree } from './html/page.js';
export { projectAround, type Surroundings, survey } from './surroundings.js';
export { Compiler } from './types/compiler.js';
export { requireConfig } from './types/config.js';
export { ownFiles, visit } from './types/syntax.js';
export { labelOf, type Member, memberOf, named, namesOf } from './types/value.js';
