import { clicking, conformance, element, importing } from './conformance.js';

const dropdown = (attributes) => `<fluent-dropdown id="pick" ${attributes}>
  <fluent-listbox bind:items="choices"><template><fluent-option bind:value="id" bind:text="name"></fluent-option></template></fluent-listbox>
</fluent-dropdown>`;

conformance({
  script: importing('@fluentui/web-components/web-components.js'),
  text: element('fluent-text-input'),
  number: element('fluent-text-input', 'type="number"'),
  // It has no date field.
  date: {
    markup: '<fluent-text-input id="a" bind:value="day, StringFormat=d"></fluent-text-input>',
    shown: '5/1/2030',
    keys: '6/7/2030',
    junk: 'junk',
  },
  select: {
    markup: dropdown('bind:value="chosen"'),
    label: 'pick.displayValue',
    chooseFirst: clicking('#pick', 'fluent-option'),
  },
  combo: {
    markup: dropdown('type="combobox" bind:value="chosen"'),
    chooseFirst: clicking('#pick', 'fluent-option'),
  },
  many: {
    markup: dropdown('multiple bind:value="many"'),
    clear: 'pick.options.forEach((option) => { option.selected = false; })',
    shown: 'pick.selectedOptions.map((option) => option.value)',
    chooseFirst: clicking('#pick', 'fluent-option'),
  },
  checkbox: element('fluent-checkbox'),
  switch: '<fluent-switch id="loud" bind:checked="loud"></fluent-switch>',
  radios: `<fluent-radio-group name="size" bind:value="size">${[1, 2].map((n) => `<fluent-radio id="r${n}" value="${n}"></fluent-radio>`).join('')}</fluent-radio-group>`,
  dialog: '<fluent-dialog bind:open="shown"><p id="hello">Hello</p></fluent-dialog>',
  submit: element('fluent-button', 'type="submit"'),
});
