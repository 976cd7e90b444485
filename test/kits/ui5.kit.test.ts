import { clicking, conformance, element } from './conformance.js';

const names =
  'Input StepInput DatePicker Select Option ComboBox ComboBoxItem MultiComboBox MultiComboBoxItem CheckBox Switch RadioButton Dialog Button Label';
// Its filter throws on a `<template>` among the items, so the template stands outside.
const items = (tag) =>
  `<template id="item"><${tag} bind:value="id" bind:prop.text="name"></${tag}></template>`;

conformance({
  // By default its fonts and its locale data come from a CDN.
  script: `import { setDefaultFontLoading } from '@ui5/webcomponents-base/dist/config/Fonts.js';
    import { registerLocaleDataLoader } from '@ui5/webcomponents-base/dist/asset-registries/LocaleData.js';
    import en from '@ui5/webcomponents-localization/dist/generated/assets/cldr/en.json';
    setDefaultFontLoading(false);
    registerLocaleDataLoader('en', async () => en);
    ${names
      .split(' ')
      .map((name) => `await import('@ui5/webcomponents/dist/${name}.js');`)
      .join('')}`,
  text: element('ui5-input'),
  number: element('ui5-step-input'),
  other: '<ui5-label>A label, whose validity throws</ui5-label>',
  date: {
    markup: `<ui5-date-picker id="a" bind:value="day, StringFormat='yyyy-MM-dd'"></ui5-date-picker>`,
    shown: 'May 1, 2030',
    keys: 'Jun 7, 2030',
    junk: 'junk',
  },
  select: {
    markup: `<ui5-select id="pick" bind:value="chosen" bind:items="choices" bind:template="#item"></ui5-select>
      <template id="item"><ui5-option bind:value="id" bind:text="name"></ui5-option></template>`,
    label: "pick.shadowRoot.querySelector('[role=combobox]').textContent",
    chooseFirst: clicking('#pick', 'ui5-option'),
  },
  combo: {
    // It follows `selectedValue` only as it first renders, so its text is bound.
    markup: `<ui5-combobox id="pick" bind:value="chosen | named" bind:items="choices" bind:template="#item"></ui5-combobox><template id="item"><ui5-cb-item bind:prop.text="name"></ui5-cb-item></template>`,
    async chooseFirst(page, form) {
      await form.fill('pick', 'On');
      await page.press('Enter');
    },
  },
  many: {
    markup: `<ui5-multi-combobox id="pick" bind:selected-values="many, Mode=TwoWay" bind:items="choices" bind:template="#item"></ui5-multi-combobox>${items('ui5-mcb-item')}`,
    shown: '[...pick.children].filter((item) => item.selected).map((item) => item.value)',
    chooseFirst: clicking('#pick >>> ui5-icon[name=slim-arrow-down]', 'ui5-mcb-item'),
  },
  checkbox: element('ui5-checkbox'),
  switch: '<ui5-switch id="loud" bind:checked="loud"></ui5-switch>',
  radios: [1, 2]
    .map((n) => `<ui5-radio-button id="r${n}" name="size" value="${n}" bind:group="size"></ui5-radio-button>`)
    .join(''),
  dialog: '<ui5-dialog bind:open="shown"><p id="hello">Hello</p></ui5-dialog>',
  submit: element('ui5-button', 'type="Submit"'),
});
