import { boxes, clicking, conformance, element, importing, nativeDate } from './conformance.js';

const names =
  'textfield/outlined-text-field select/outlined-select select/select-option checkbox/checkbox switch/switch radio/radio dialog/dialog button/filled-button';

conformance({
  script: importing(...names.split(' ').map((name) => `@material/web/${name}.js`)),
  text: element('md-outlined-text-field'),
  number: element('md-outlined-text-field', 'type="number"'),
  date: nativeDate(element('md-outlined-text-field')),
  select: {
    markup: `<md-outlined-select id="pick" bind:value="chosen" bind:items="choices">
      <template><md-select-option bind:value="id"><span slot="headline" bind:text="name"></span></md-select-option></template>
    </md-outlined-select>`,
    label: 'pick.displayText',
    chooseFirst: clicking('#pick', 'md-select-option'),
  },
  many: boxes(element('md-checkbox')),
  checkbox: element('md-checkbox'),
  switch: '<md-switch id="loud" bind:selected="loud, Mode=TwoWay"></md-switch>',
  radios: [1, 2]
    .map((n) => `<md-radio id="r${n}" name="size" value="${n}" bind:group="size"></md-radio>`)
    .join(''),
  dialog: '<md-dialog bind:open="shown"><p id="hello" slot="content">Hello</p></md-dialog>',
  submit: element('md-filled-button', 'type="submit"'),
});
