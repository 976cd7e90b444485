import { expect, test } from '../../test/support/page.js';

test('file-tree: kinds have their templates, and icons load from URLs and Blobs', async ({ page }) => {
  await page.openExample('file-tree');
  await page.click('button');
  const picture = '[aria-label="Folder site"] [aria-label="Folder pictures"] [aria-label="File hills-1.svg"]';
  expect(await page.attribute(`${picture} img`, 'src')).toMatch(/^blob:/);
  expect(await page.attribute('[aria-label="File README.md"] img', 'src')).toMatch(/^data:/);
  expect(await page.texts('summary')).toEqual(['site', 'pictures']);
  await expect
    .poll(() => page.evaluate('[...document.images].filter((image) => image.naturalWidth).length'))
    .toBe(5);
});

test('field-editor: each kind of field writes the path that it was given', async ({ page }) => {
  await page.openExample('field-editor');
  expect(await page.value('select')).toBe('Double');
  await page.fill('[type=text]', 'Grace');
  await page.fill('[type=number]', '12');
  await page.select('select', 'Suite');
  await page.click('[type=checkbox]');
  expect(JSON.parse(await page.text('pre'))).toEqual({
    guest: { name: 'Grace' },
    nights: 12,
    room: 'Suite',
    breakfast: true,
  });

  await page.evaluate("vm.fields[0].path = 'room'");
  expect(await page.value('[type=text]')).toBe('Suite');
});

test('click-squares: squares land under the pointer, and the view switches', async ({ page }) => {
  await page.openExample('click-squares');
  await page.click('#board', { offset: { x: 50, y: 60 } });
  await page.click('#board', { offset: { x: 200, y: 100 } });
  expect(await page.style('#board i', 'background-color')).toBe('rgb(255, 99, 71)');
  expect(await page.style('#board i + i', 'border-top-width')).toBe('5px');
  expect(await page.style('#board i + i', 'left')).toBe('200px');

  await page.click('[value=listed]');
  expect(await page.texts('#board div')).toEqual([
    expect.stringMatching(/^tomato at 50, (59|60)$/),
    expect.stringMatching(/^steelblue at 200, (99|100)$/),
  ]);
  await page.click('[value=drawn]');
  expect(await page.texts('#board i')).toHaveLength(2);
});

test('labelled-field: each use edits its own source, under its own rule', async ({ page }) => {
  await page.openExample('labelled-field');
  await page.fill('labelled-field:nth-of-type(1) input', 'Grace');
  await page.fill('labelled-field:nth-of-type(2) input', '7');
  expect(await page.texts('labelled-field [role=alert]')).toEqual(['', 'You must be 18 or older.']);
  expect(await page.text('#summary')).toBe('Grace is 36.');
});

test('stepper: each use has a model of its own', async ({ page }) => {
  await page.openExample('stepper');
  for (const button of ['#guests .more', '#minutes .more', '#minutes .more']) await page.click(button);
  expect(await page.text('#summary')).toBe('A table for 3, for 90 minutes');
});

test('menu-and-tabs: toggles and tabs need no methods', async ({ page }) => {
  await page.openExample('menu-and-tabs');
  await page.click('#more');
  expect(await page.isVisible('#menu')).toBe(true);
  await page.click('#to-notes');
  expect([await page.isVisible('#menu'), await page.text('#panel')]).toEqual([false, 'Nothing noted yet.']);
});

test('toasts: a toast fades out after it has left the list', async ({ page }) => {
  await page.openExample('toasts');
  await page.click('#save');
  const state = await page.evaluate(`document.querySelector('.toast button').click();
    [vm.toasts.length, document.querySelector('.toast').inert]`);
  expect(state).toEqual([0, true]);
  await expect.poll(() => page.texts('.toast')).toEqual([]);
});
