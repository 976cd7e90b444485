import { mount } from 'bindloom';
import { onTestFinished } from 'vitest';
import { collectDiagnostics } from './diagnostics.js';

/**
 * Puts `html` in the document and mounts it for the length of the running test.
 * An `onDiagnostic` among the options takes the place of the collector.
 */
export function render(html, viewModel = {}, options = {}) {
  const diagnostics = collectDiagnostics();
  const root = document.createElement('div');
  root.innerHTML = html;
  document.body.append(root);
  onTestFinished(() => root.remove());
  const view = mount(root, viewModel, { onDiagnostic: diagnostics.onDiagnostic, ...options });
  onTestFinished(() => view.dispose());
  return {
    ...diagnostics,
    root,
    view,
    vm: viewModel,
    /** The first element that matches. There must be one. */
    $(selector) {
      const element = root.querySelector(selector);
      if (!element) throw new Error(`Nothing matches "${selector}" in ${root.innerHTML}`);
      return element;
    },
    $$: (selector) => [...root.querySelectorAll(selector)],
  };
}
