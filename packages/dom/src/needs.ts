// What each piece of the library needs at run time, besides its imports. Only the linker loads this file.
import type { converters } from '@bindloom/converters';
import type * as targets from './targets.js';

/** The parts that plug into the kernel and that a linked build can do without. `parts.ts` exports them. */
export const parts = {
  seams: ['editing', 'forms', 'offscreen', 'comparisons', 'properties', 'observe'],
  readers: ['lists', 'controls', 'animation'],
} as const;

type Part = (typeof parts)[keyof typeof parts][number];

/** A target, a converter or a part. `visibility` is a target and a converter, which are kept together. */
export type Piece = keyof typeof targets | keyof typeof converters | Part;

/** Every piece is listed, so that a new target or converter does not compile until it says what it needs. */
export const needs: Readonly<Record<Piece, readonly Piece[]>> = {
  // Targets.
  attr: [],
  cancelEdit: ['editing'],
  checked: ['editing'],
  class: [],
  clientHeight: [],
  clientWidth: [],
  command: [],
  commandParameter: [],
  commitEdit: ['editing'],
  content: ['lists'],
  context: [],
  currentTime: [],
  dirty: ['editing'],
  disabled: [],
  editGroup: ['editing'],
  enabled: [],
  errors: ['editing'],
  files: ['editing'],
  focused: ['editing'],
  group: ['editing'],
  html: [],
  if: ['lists'],
  items: ['lists'],
  on: [],
  open: ['editing'],
  paused: [],
  prop: [],
  scrollLeft: [],
  scrollTop: [],
  selectedIndex: ['editing'],
  selectedItem: ['editing'],
  selectedItems: ['editing'],
  style: [],
  text: [],
  valid: ['editing'],
  value: ['editing'],
  visibility: [],
  volume: [],

  // Converters.
  add: [],
  all: [],
  alternate: [],
  any: [],
  between: [],
  choose: [],
  clamp: [],
  concat: [],
  contrastColor: [],
  count: [],
  divide: [],
  dotPath: [],
  duration: [],
  each: [],
  entries: [],
  equals: [],
  fileSize: [],
  format: [],
  gt: [],
  gte: [],
  instanceOf: [],
  isEmpty: [],
  isNull: [],
  join: [],
  linePath: [],
  lower: [],
  lt: [],
  lte: [],
  map: [],
  multiply: [],
  not: [],
  number: [],
  pluck: [],
  plural: [],
  points: [],
  record: [],
  relativeTime: [],
  round: [],
  set: ['editing'],
  skip: [],
  subtract: [],
  sum: [],
  take: [],
  thresholds: [],
  toArray: [],
  toggle: ['editing'],
  trim: [],
  truncate: [],
  upper: [],
  urlEncode: [],

  // Parts.
  animation: [],
  comparisons: [],
  // A control's model may assign to an input, which writes to the source outside.
  controls: ['lists', 'editing'],
  // A script may put any field into a form, and any source may turn out to be a number.
  editing: ['forms', 'format'],
  forms: ['editing'],
  lists: ['comparisons'],
  observe: [],
  offscreen: ['editing', 'lists'],
  properties: [],
};

/** What is needed only where two things meet. A name in angle brackets is a tag in the markup. */
export const needsWhenBoth: readonly (readonly [Piece, Piece | `<${string}>`, needed: Piece])[] = [
  ['lists', 'editing', 'offscreen'],
  // If its items turn out to be a collection view, a select follows the current item without being asked to.
  ['lists', '<select>', 'selectedItem'],
];

/** The attributes that are no targets, by the part that reads them. */
export const attributeReaders: Readonly<Record<string, Part>> = {
  animate: 'animation',
  control: 'controls',
  inputs: 'controls',
  is: 'controls',
  else: 'lists',
  empty: 'lists',
  key: 'lists',
  template: 'lists',
  when: 'lists',
};
