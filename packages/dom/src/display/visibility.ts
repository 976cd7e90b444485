import type { TargetDefinition } from '../kernel/target.js';
import { getStyle, overrideStyle, setStyle, undeclared } from '../page/inline-style.js';
import { builtIn } from '../page/nodes.js';

/** `bind:visibility`: `Visible`, `Hidden` (keeps its space) or `Collapsed`; any other value by truthiness. */
export const visibility: TargetDefinition = {
  // Before `style.display` and `hidden`, whose values it must not mistake for the page's.
  order: -1,
  create(element) {
    // A page often hides the element until it is bound. From here on, the binding decides.
    element.removeAttribute('hidden');
    if (getStyle(element, 'display')[0] === 'none') setStyle(element, 'display', undeclared);
    const write = (value: unknown): void => {
      overrideStyle(element, 'display', value === 'Collapsed' ? 'none' : undefined);
      overrideStyle(element, 'visibility', value === 'Hidden' ? 'hidden' : undefined);
    };
    return { type: 'visibility', write, reset: () => write('Collapsed') };
  },
  read(element) {
    const { display, visibility: shown } = builtIn(element as HTMLElement, 'style');
    return display === 'none' ? 'Collapsed' : shown === 'hidden' ? 'Hidden' : 'Visible';
  },
};
