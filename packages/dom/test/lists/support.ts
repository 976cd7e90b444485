import { render } from '../../../../test/support/render.js';

/** `render`, with `texts(selector)`. */
export function show(html, viewModel, options) {
  const page = render(html, viewModel, options);
  return { ...page, texts: (selector) => page.$$(selector).map((element) => element.textContent) };
}

export function type(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

export function choose(select, index) {
  select.selectedIndex = index;
  for (const name of ['input', 'change']) select.dispatchEvent(new Event(name, { bubbles: true }));
}

export function click(element, modifiers) {
  element.dispatchEvent(new MouseEvent('click', { bubbles: true, ...modifiers }));
}

export function press(element, key, modifiers) {
  element.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...modifiers }));
}

/** A seeded source of whole numbers below a bound. */
export function randomSource(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}
