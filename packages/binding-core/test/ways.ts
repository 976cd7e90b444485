import { bind, bindProperty, getBinding, mount, signal } from 'bindloom';
import { onTestFinished } from 'vitest';
import { collectDiagnostics } from '../../../test/support/diagnostics.js';

/** What a probe holds before it is bound. */
export const original = 'original';

/** A target that takes any value, and can be edited. */
function probeTarget(cell) {
  return {
    create: () => ({
      write: (value) => (cell.value = value),
      reset: () => (cell.value = original),
      read: () => cell.peek(),
      listen(edits) {
        cell.edits = edits;
        return () => {};
      },
    }),
  };
}

function inPage(declare) {
  return (cell, text, description, vm, options) => {
    const element = document.createElement('div');
    const all = { ...options, targets: { probe: probeTarget(cell) } };
    const view = declare(element, text, description, vm, all);
    onTestFinished(() => view.dispose());
    return getBinding(element, 'probe');
  };
}

const declarers = {
  markup: inPage((element, text, _description, vm, options) => {
    element.setAttribute('bind:probe', text);
    return mount(element, vm, options);
  }),
  'bind with text': inPage((element, text, _description, vm, options) => {
    const view = mount(element, vm, options);
    bind(element, 'probe', text);
    return view;
  }),
  'bind with a description': inPage((element, _text, description, source, options) =>
    bind(element, 'probe', { source, ...description }, options),
  ),
  bindProperty(cell, _text, description, context, options) {
    const binding = bindProperty({ cell }, 'cell', description, { ...options, context });
    onTestFinished(() => binding.dispose());
    return binding;
  },
};

/** Each way of declaring a binding, as a function of its markup, its description, a view model and options. */
export const ways = Object.entries(declarers).map(([name, declare]) => [
  name,
  (text, description, vm, options = {}) => {
    const diagnostics = collectDiagnostics();
    const cell = signal(original);
    const all = { culture: 'en-US', onDiagnostic: diagnostics.onDiagnostic, ...options };
    const binding = declare(cell, text, description, vm, all);
    return {
      ...diagnostics,
      vm,
      binding,
      shown: () => cell.value,
      edit(value) {
        cell.value = value;
        cell.edits?.changed();
      },
    };
  },
]);

/** A binding in markup, for what has no counterpart in a description. */
export const inMarkup = (text, vm = {}, options = {}) => ways[0][1](text, undefined, vm, options);

/** Lets promises settle. */
export const settled = () => new Promise((resolve) => setTimeout(resolve));

export function deferred() {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
}
