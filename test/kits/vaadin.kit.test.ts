import { clicking, conformance, element, importing } from './conformance.js';

const names =
  'text-field number-field date-picker select combo-box multi-select-combo-box checkbox radio-group dialog button';

conformance({
  script: importing(...names.split(' ').map((name) => `@vaadin/${name}`)),
  // On loopback it would report to its makers.
  silenced: { 'vaadin-usage-statistics.js': 'export function usageStatistics() {}' },
  text: element('vaadin-text-field'),
  number: element('vaadin-number-field'),
  date: {
    markup: `<vaadin-date-picker id="a" auto-open-disabled bind:value="day, StringFormat='yyyy-MM-dd'"></vaadin-date-picker>`,
    shown: '5/1/2030',
    keys: '6/7/2030',
    junk: 'junk',
  },
  select: {
    markup: `<vaadin-select id="pick" bind:value="chosen" bind:prop.items="choices | each:entry"></vaadin-select>`,
    label: "pick.querySelector('vaadin-select-value-button').textContent",
    chooseFirst: clicking('#pick', 'vaadin-select-list-box > *'),
  },
  combo: {
    markup: `<vaadin-combo-box id="pick" item-label-path="name" item-value-path="id" bind:value="chosen" bind:prop.items="choices"></vaadin-combo-box>`,
    chooseFirst: clicking('#pick input', 'vaadin-combo-box-item'),
  },
  many: {
    markup: `<vaadin-multi-select-combo-box id="pick" bind:prop.items="choices | pluck:id" bind:selected-items="many"></vaadin-multi-select-combo-box>`,
    shown: "[...pick.querySelectorAll('[slot=chip]')].map((chip) => chip.label)",
    async chooseFirst(page) {
      await clicking('#pick input', 'vaadin-multi-select-combo-box-item')(page);
      await page.press('Escape');
    },
  },
  styles: 'vaadin-multi-select-combo-box { width: 500px }',
  checkbox: element('vaadin-checkbox'),
  switch: '<vaadin-checkbox id="loud" bind:checked="loud"></vaadin-checkbox>',
  radios: `<vaadin-radio-group bind:value="size">${[1, 2].map((n) => `<vaadin-radio-button id="r${n}" value="${n}"></vaadin-radio-button>`).join('')}</vaadin-radio-group>`,
  dialog: '<vaadin-dialog bind:opened="shown, Mode=TwoWay"><p id="hello">Hello</p></vaadin-dialog>',
  submit: element('vaadin-button', 'type="submit"'),
});
