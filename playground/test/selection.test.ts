import { expect, test } from '../../test/support/page.js';

test('checkout-tabs: a name and an index convert both ways, or one way only', async ({ page }) => {
  await page.openExample('checkout-tabs');
  const tab = () => page.text('[role=tab][aria-selected=true]');
  expect([await tab(), await page.text('#topic')]).toEqual(['Address', 'cart']);

  await page.click('button');
  expect(await tab()).toBe('Payment');
  await page.click('[role=tab]');
  expect(await page.text('#step')).toBe('cart');
  await page.press('ArrowRight');
  expect(await page.text('[role=tabpanel] p')).toBe('They go to 12 Mill Lane.');

  await page.select('select', 'Payment');
  expect(await page.text('#topic')).toBe('payment');
  await page.evaluate("vm.topic = 'cart'");
  expect(await page.property('select', 'selectedIndex')).toBe(2);
});

test('contact-details: the pane follows the class, and the selection its item', async ({ page }) => {
  await page.openExample('contact-details');
  expect(await page.text('article')).toBe('Pick someone from the list.');
  await page.click('li:nth-of-type(2)');
  expect(await page.text('article')).toBe('Alan Visitor');
  await page.press('ArrowDown');
  expect(await page.text('article')).toBe('Grace Works in Compilers');

  await page.click('button');
  expect(await page.texts('li')).toEqual(['Ada', 'Alan', 'Visitor 3', 'Grace', 'Edsger']);
  expect(await page.texts('[aria-selected=true]')).toEqual(['Grace']);
});

test('role-picker: loading selects by key and leaves the user alone', async ({ page }) => {
  await page.openExample('role-picker');
  await page.evaluate('void (window.role = vm.user.role)');
  await page.click('button');
  await expect.poll(() => page.texts('option:checked')).toEqual(['Editor']);
  expect(await page.evaluate('vm.user.role === role')).toBe(true);

  await page.select('select', 'Owner');
  expect(await page.text('#summary')).toBe('Role of Ada: Owner');
});

test('enum-labels: the source gets the value, not the label', async ({ page }) => {
  await page.openExample('enum-labels');
  expect(await page.text('option:checked')).toBe('In two days');
  await page.select('select', 'Within a week');
  expect(await page.evaluate('vm.shipping')).toBe(0);
  expect(await page.text('output')).toBe('the number 0');
});

test('checkbox-tree: ticks are independent, and write back', async ({ page }) => {
  await page.openExample('checkbox-tree');
  await page.click('#rooms li li li input');
  expect(await page.texts('#rooms :checked + span')).toEqual(['Bedroom', 'Closet', 'Kitchen']);
  expect(await page.evaluate('vm.rooms[0].rooms[0].rooms[0].ticked')).toBe(true);

  expect(await page.texts('#shifts :checked + span')).toEqual(['Mon', 'Tue', 'Wed', 'Fri']);
  await page.click('#shifts fieldset:first-of-type label:nth-of-type(2)');
  await page.click('#shifts fieldset:last-of-type label:nth-of-type(1)');
  expect(await page.texts('output')).toEqual(['1,3', '1,5']);
});
