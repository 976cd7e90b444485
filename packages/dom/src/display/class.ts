import type { Target } from '@bindloom/binding-core';

import type { TargetDefinition, TargetSite } from '../kernel/target.js';
import { builtIn } from '../page/nodes.js';
import { manyClasses } from './many-classes.js';

const oneClass: Target<boolean, TargetSite> = {
  type: 'boolean',
  shared: true,
  write(on, { element, argument }) {
    // Most rows start with the class off and no others, and need no token list made for them.
    if (on || element.className) builtIn(element, 'classList').toggle(argument, on);
  },
  reset: (site) => oneClass.write(false, site),
};

/** `bind:class.NAME`: one class. `bind:class`: text, an array or an object of classes. */
export const classes: TargetDefinition = {
  argument: 'optional',
  create: (element, { argument }) => (argument ? oneClass : manyClasses(element)),
};
