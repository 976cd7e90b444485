// Widgets that set a control's value without a native event.
import { expect, test } from '../support/page.js';
import { scriptOf } from './support.js';

const formOf = (markup) => `<form bind:command="save">${markup}<button id="send">Send</button></form>`;
const mounted = (fields, widget) => `import { mount } from 'bindloom';
  window.vm = { ${fields}, save() { window.sent = [this.value, ...new FormData(document.forms[0]).values()]; } };
  mount(document.body, vm);
  ${widget}`;

test('Inputmask: the model follows each key, and a submit sends what is shown', async ({ page }) => {
  await page.open(
    scriptOf(page, 'jquery/dist/jquery.js') +
      scriptOf(page, 'inputmask/dist/jquery.inputmask.js') +
      formOf('<input id="phone" name="phone" bind:value="value">'),
    mounted("value: ''", "$('#phone').inputmask('999-999')"),
  );
  await page.type('#phone', '123456');
  expect(await page.evaluate('vm.value')).toBe('123-456');
  await page.evaluate("void $('#phone').val('654321')");
  await page.press('Enter');
  expect(await page.evaluate('sent')).toEqual(['654-321', '654-321']);
});

test('select2: a choice and a new tag reach the model by the time of the submit', async ({ page }) => {
  await page.open(
    scriptOf(page, 'jquery/dist/jquery.js') +
      scriptOf(page, 'select2/dist/js/select2.js') +
      formOf('<select name="tea" bind:value="value"><option>Assam</option><option>Sencha</option></select>'),
    mounted("value: 'Assam'", "$('select').select2({ tags: true, width: '200px' })"),
  );
  for (const [typed, tea] of [
    ['Sencha', 'Sencha'],
    ['Mint', 'Mint'],
  ]) {
    await page.click('.select2-selection');
    await page.type('.select2-search__field', typed);
    await page.press('Enter');
    await page.click('#send');
    expect(await page.evaluate('sent')).toEqual([tea, tea]);
  }
});

test('flatpickr: a picked day reaches the model', async ({ page }) => {
  await page.open(
    scriptOf(page, 'flatpickr/dist/flatpickr.js') + formOf('<input id="day" name="day" bind:value="value">'),
    mounted("value: '2030-05-01'", "flatpickr('#day', { inline: true })"),
  );
  await page.click('[aria-label="May 17, 2030"]');
  await page.click('#send');
  expect(await page.evaluate('sent')).toEqual(['2030-05-17', '2030-05-17']);
});
