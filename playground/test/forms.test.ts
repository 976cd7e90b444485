import { expect, test } from '../../test/support/page.js';

const ticked = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll(':checked')].map((input) => input.parentElement.textContent.trim()),
  );

test('visibility-states: Hidden keeps the space, and Collapsed gives it up', async ({ page }) => {
  await page.openExample('visibility-states');
  const layout = async () => [await page.isVisible('#middle'), await page.property('#last', 'offsetLeft')];
  const [, left] = await layout();

  await page.select('#state', 'Hidden');
  expect(await layout()).toEqual([false, left]);
  await page.select('#state', 'Collapsed');
  expect(await layout()).toEqual([false, left - 128]);
  await page.select('#state', 'Visible');
  expect(await layout()).toEqual([true, left]);
});

test('typed-fields: text is read as a date and a number, and bad text changes nothing', async ({ page }) => {
  await page.openExample('typed-fields');
  await page.fill('#arrival', '3 May 2027');
  await page.fill('#price', '1,250.5');
  await page.press('Tab');
  const booking = 'Arriving Monday, May 3, 2027, at 1,250.50 a night.';
  expect(await page.text('#booking')).toBe(booking);
  expect([await page.value('#arrival'), await page.value('#price')]).toEqual(['5/3/2027', '1,250.50']);

  await page.fill('#arrival', 'Smarch');
  await page.fill('#price', 'cheap');
  await page.press('Tab');
  expect(await page.texts('[role=alert]')).toEqual([
    expect.stringMatching(/date/),
    expect.stringMatching(/number/),
  ]);
  expect([await page.text('#booking'), await page.value('#price')]).toEqual([booking, 'cheap']);

  await page.fill('#price', '');
  expect(await page.text('#price + small')).toBe('');
  expect(await page.evaluate('vm.price')).toBe(null);
});

test('account-radios: the newly ticked radio always has the last word', async ({ page }) => {
  await page.openExample('account-radios');
  expect(await page.text('#account')).toBe('none');
  await page.click('label::-p-text(Travel)');
  expect(await page.evaluate('vm.account')).toBe(51730026);
  await page.click('label::-p-text(Everyday)');
  expect(await page.text('#account')).toBe('40211873');
  await page.focus(':checked');
  await page.press('ArrowDown');
  expect(await page.text('#account')).toBe('40219954');

  await page.click('button');
  expect([await page.text('#account'), await ticked(page)]).toEqual(['none', ['Savings']]);
});

test('shared-choice: both groups and the field agree', async ({ page }) => {
  await page.openExample('shared-choice');
  await page.click('label::-p-text(For four)');
  expect([await ticked(page), await page.value('#inches')]).toEqual([['Large', 'For four'], '16']);
  await page.fill('#inches', '9');
  expect([await ticked(page), await page.evaluate('vm.inches')]).toEqual([[], 9]);
  await page.fill('#inches', '10');
  expect(await ticked(page)).toEqual(['Small', 'For one']);
});

test('yes-or-no: null ticks neither, and an answer is a boolean', async ({ page }) => {
  await page.openExample('yes-or-no');
  const state = async () => [await page.evaluate('vm.coming'), await ticked(page), await page.text('#reply')];
  expect(await state()).toEqual([null, [], 'No answer yet.']);
  await page.click('#no');
  expect(await state()).toEqual([false, ['No'], 'Another time, then.']);
  await page.click('#yes');
  expect(await state()).toEqual([true, ['Yes'], 'See you there!']);
  await page.click('button');
  expect(await state()).toEqual([null, [], 'No answer yet.']);
});

test('find: canExecute and execute both see the text and the checkbox', async ({ page }) => {
  await page.openExample('find');
  await page.type('#text', 'gate');
  expect(await page.property('button', 'disabled')).toBe(true);
  await page.click('#loose');
  await page.click('button');
  expect(await page.texts('#found li')).toEqual(['THE GATE SHUTS EARLY.']);

  await page.click('#loose');
  await page.fill('#text', 'the');
  await page.press('Enter');
  expect(await page.texts('#found li')).toEqual(['Bring the tickets.']);
});

test('rename-all: the button needs both flags and some text', async ({ page }) => {
  await page.openExample('rename-all');
  const isOff = () => page.property('button', 'disabled');
  await page.click('#backed-up');
  await page.click('#unlocked');
  expect(await isOff()).toBe(true);
  await page.type('#find', 'IMG');
  await page.click('button');
  expect(await page.texts('#files div')).toEqual(['lisbon_001.jpg', 'lisbon_002.jpg', 'lisbon_003.jpg']);
  await page.click('#unlocked');
  expect(await isOff()).toBe(true);
});

test('full-name: the field splits into both names, and follows them', async ({ page }) => {
  await page.openExample('full-name');
  await page.fill('#full', 'Mary  van Dyke ');
  const names = () => Promise.all(['#full', '#first', '#last'].map((field) => page.value(field)));
  expect(await names()).toEqual(['Mary  van Dyke ', 'Mary', 'van Dyke']);
  await page.fill('#first', 'Jo');
  expect(await names()).toEqual(['Jo van Dyke', 'Jo', 'van Dyke']);
});

test('profile-form: edits are saved together once all pass, or are cancelled', async ({ page }) => {
  await page.openExample('profile-form');
  await page.fill('#name', 'Grace');
  await page.fill('#age', '7');
  await page.fill('#handle', 'admin');
  await page.press('Enter');
  await expect
    .poll(() => page.texts('[role=alert]'))
    .toEqual(['', 'That handle is taken.', 'You must be 18 or older.']);
  expect(await page.text('#profile')).toBe('Ada Lovelace @ada · 36');

  await page.click('[type=reset]');
  await expect.poll(() => page.value('#name')).toBe('Ada Lovelace');
  expect(await page.texts('[role=alert]')).toEqual(['', '', '']);

  await page.fill('#name', 'Grace');
  await page.fill('#handle', 'grace');
  await page.press('Enter');
  await expect.poll(() => page.text('#profile')).toBe('Grace @grace · 36');
  expect(await page.property('[type=submit]', 'disabled')).toBe(true);
});

test('live-search: found, empty and failed are different states', async ({ page }) => {
  await page.openExample('live-search');
  for (const [word, status, birds] of [
    ['bl', '2 birds', ['Blackbird', 'Blue tit']],
    ['zz', 'No bird matches.', []],
    ['!', 'The server did not answer. Try again', []],
  ]) {
    await page.fill('#word', word);
    await expect.poll(() => page.text('#status')).toBe(status);
    expect(await page.texts('#birds li')).toEqual(birds);
  }
});
