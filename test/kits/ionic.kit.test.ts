import { clicking, conformance, element, nativeDate, pause } from './conformance.js';

const names = 'input select select-option checkbox toggle radio radio-group modal button'.split(' ');
const options =
  '<template><ion-select-option bind:value="id" bind:text="name"></ion-select-option></template>';

async function chooseFirst(page) {
  await clicking('#pick', '.alert-tappable')(page);
  await page.click('.alert-button:last-child');
  await pause(page, 600);
}

conformance({
  script: `import { initialize } from '@ionic/core/components';
    initialize();
    ${names.map((name, at) => `import { defineCustomElement as define${at} } from '@ionic/core/components/ion-${name}.js'; define${at}();`).join('')}`,
  text: element('ion-input'),
  number: element('ion-input', 'type="number"'),
  date: nativeDate(element('ion-input')),
  select: {
    markup: `<ion-select id="pick" bind:value="chosen" bind:items="choices">${options}</ion-select>`,
    label: "pick.shadowRoot.querySelector('.select-text').textContent",
    chooseFirst,
  },
  many: {
    markup: `<ion-select id="pick" multiple bind:value="many" bind:items="choices">${options}</ion-select>`,
    shown:
      "pick.shadowRoot.querySelector('.select-text').textContent.split(', ').map((name) => ['One', 'Two', 'Three'].indexOf(name) + 1)",
    chooseFirst,
  },
  checkbox: element('ion-checkbox'),
  switch: '<ion-toggle id="loud" bind:checked="loud">Loud</ion-toggle>',
  radios: `<ion-radio-group bind:value="size">${[1, 2].map((n) => `<ion-radio id="r${n}" value="${n}">${n}</ion-radio>`).join('')}</ion-radio-group>`,
  // It leaves `isOpen` as it was when a person closes it.
  dialog:
    '<ion-modal bind:is-open="shown" bind:on.did-dismiss.camel="shown | set:false"><p id="hello">Hello</p></ion-modal>',
  submit: element('ion-button', 'type="submit"'),
});
