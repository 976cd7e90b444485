import { render } from '../../../../test/support/render.js';

// What a browser does for a person's actions, as dispatched events.

export function send(element, ...types) {
  for (const type of types)
    element.dispatchEvent(new Event(type, { bubbles: type !== 'blur', cancelable: true }));
}

export function type(field, text) {
  field.value = text;
  send(field, 'input');
}

export function leave(field) {
  send(field, 'change', 'blur', 'focusout');
}

export function choose(select, ...labels) {
  if (select.multiple)
    for (const option of select.options) option.selected = labels.includes(option.textContent);
  else select.selectedIndex = [...select.options].findIndex((option) => option.textContent === labels[0]);
  send(select, 'input', 'change');
}

/** Lets promises, and the timers that they set, run. */
export async function settle() {
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setTimeout(resolve));
}

/** A rule whose answers the test gives, by value and in any order. */
export function slowRule() {
  const answers = new Map();
  return {
    asked: () => [...answers.keys()],
    rule: async (value) => new Promise((resolve) => answers.set(value, resolve)),
    async answer(value, message) {
      answers.get(value)(message);
      await settle();
    },
  };
}

export const ticks = (inputs) => inputs.map(({ checked }) => Number(checked)).join('');

/** An object whose `value` is kept in the signal `store`, after passing through `set`. */
export function guarded(store, set) {
  return {
    get value() {
      return store.value;
    },
    set value(next) {
      store.value = set(next);
    },
  };
}

/** A focused field with its messages, and somewhere to tab to. */
export function field(attributes, viewModel, options) {
  const view = render(
    `<input id="f" ${attributes}><p bind:text="#f.errors | join"></p><button>Next</button>`,
    viewModel,
    options,
  );
  const input = view.$('input');
  // WebKit hands the focus on to a segment of a date only if the control is laid out.
  input.getBoundingClientRect();
  input.focus();
  return { ...view, input, errors: () => view.$('p').textContent };
}
