// A `Probe` looks at a page and reports plain data. An `Inspector` hears that, and `inspectionView` shows it.
export { describe } from './describe.js';
export { inView } from './in-view.js';
export { Inspector, type SourceLink } from './inspector.js';
export { Layer } from './layer.js';
export { element, icon, sheetOf, template } from './markup.js';
export { elementsIn, focusedElement } from './page.js';
export { Probe } from './probe.js';
export type * from './reports.js';
export { inspectionStyles } from './styles.js';
export { inspectionView } from './view.js';
