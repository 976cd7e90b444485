import { type Formatter, notLinked } from '@bindloom/binding-core/internal';
import { display } from './format/composite.js';

/** For a linked app with no format and no field. Any binding may still turn out to show a date. */
export const displayOnly: Formatter = {
  display,
  format: () => notLinked('format'),
  parse: () => notLinked('format'),
};
