import { join } from 'node:path';
import { build } from 'rolldown';
import { root } from '../../scripts/workspace.js';
import { describe, expect, test } from '../support/page.js';

const components = 'input select option checkbox switch radio-group radio dialog button'.split(' ');
const alike = (prefix) => ({
  input: `${prefix}-input`,
  select: `${prefix}-select`,
  option: `${prefix}-option`,
  checkbox: `${prefix}-checkbox`,
  switch: `<${prefix}-switch id="switch" name="loud" bind:checked="loud">Loud</${prefix}-switch>`,
  radios: `<${prefix}-radio-group name="size" bind:value="size">
    <${prefix}-radio id="r1" value="1">S</${prefix}-radio><${prefix}-radio id="r2" value="2">M</${prefix}-radio></${prefix}-radio-group>`,
  dialog: `${prefix}-dialog`,
  button: `${prefix}-button`,
  label: 'displayLabel',
  canPickMany: true,
});

const kits = {
  Shoelace: {
    ...alike('sl'),
    modules: components.map((name) => `@shoelace-style/shoelace/dist/components/${name}/${name}.js`),
  },
  'Web Awesome': {
    ...alike('wa'),
    modules: components.map((name) => `@awesome.me/webawesome/dist/components/${name}/${name}.js`),
  },
  'Material Web': {
    input: 'md-outlined-text-field',
    select: 'md-outlined-select',
    option: 'md-select-option',
    checkbox: 'md-checkbox',
    switch: '<md-switch id="switch" name="loud" bind:selected="loud, Mode=TwoWay"></md-switch>',
    radios: [1, 2]
      .map((n) => `<md-radio id="r${n}" name="size" value="${n}" bind:group="size"></md-radio>`)
      .join(''),
    dialog: 'md-dialog',
    button: 'md-filled-button',
    label: 'displayText',
    modules:
      'textfield/outlined-text-field select/outlined-select select/select-option checkbox/checkbox switch/switch radio/radio dialog/dialog button/filled-button'
        .split(' ')
        .map((name) => `@material/web/${name}.js`),
  },
};

const bundles = new Map();

async function bundleOf({ modules }) {
  const entry = join(root, 'test/kit.js');
  const plugin = {
    name: 'kit',
    resolveId: (id) => (id === entry ? id : null),
    load: (id) => (id === entry ? modules.map((name) => `import '${name}';`).join('') : null),
  };
  const { output } = await build({
    input: entry,
    plugins: [plugin],
    platform: 'browser',
    write: false,
    output: { codeSplitting: false },
  });
  return output[0].code;
}

describe.each(Object.entries(kits))('%s', (name, kit) => {
  /** Opens a form. The kit is loaded before the mount, or after it if `late`. */
  async function open(page, markup, viewModel, late = false) {
    if (!bundles.has(name)) bundles.set(name, bundleOf(kit));
    page.serve('/kit.js', await bundles.get(name));
    const steps = [
      "await import('/kit.js')",
      "mount(document.body, vm, { resources: { short: (text) => (text.length > 3 ? 'Too long.' : undefined) } })",
    ];
    await page.open(
      `<style>:root { --sl-toggle-size-medium: 18px; --wa-form-control-toggle-size: 18px; --wa-form-control-height: 30px }</style>
      <form id="form" bind:command="save">${markup}<button id="send">Send</button></form>`,
      `import { mount } from 'bindloom';
      window.vm = { ...${viewModel}, sent: [], save() { this.sent.push([...new FormData(form)].join(';')); } };
      ${(late ? steps.reverse() : steps).join(';')};`,
    );
    await rest(page);
  }
  const rest = (page) => page.evaluate('new Promise((resolve) => setTimeout(resolve, 30))');
  const model = (page, path) => expect.poll(() => page.evaluate(`JSON.parse(JSON.stringify(vm.${path}))`));
  const label = (page) => expect.poll(() => page.evaluate(`pick.${kit.label}.trim()`));
  const submit = async (page) => {
    await rest(page);
    return page.evaluate('form.requestSubmit(); vm.sent.pop()');
  };
  const options = `<template><${kit.option} bind:value="id"><span ${name === 'Material Web' ? 'slot="headline"' : ''} bind:text="name"></span></${kit.option}></template>`;

  test.for([false, true])(
    'a field, a checkbox, a switch and radios go both ways (kit late: %s)',
    async (late, { page }) => {
      await open(
        page,
        `<${kit.input} id="age" name="age" bind:value="age"></${kit.input}>
      <${kit.checkbox} id="box" name="box" bind:checked="ok">OK</${kit.checkbox}>${kit.switch}${kit.radios}`,
        '{ age: 4, ok: false, loud: false, size: 1 }',
        late,
      );
      expect(await submit(page)).toBe('age,4;size,1');
      await page.click('#age');
      await page.press('End', '2');
      for (const control of ['#box', '#switch', '#r2']) await page.click(control);
      await expect
        .poll(() => page.evaluate('[vm.age, vm.ok, vm.loud, vm.size]'))
        .toEqual([42, true, true, 2]);
      expect(await submit(page)).toBe('age,42;box,on;loud,on;size,2');
      await page.evaluate('Object.assign(vm, { age: null, ok: false, loud: false, size: 1 }).size');
      expect(await submit(page)).toMatch(/^(age,;)?size,1$/);
      expect(await page.evaluate('[vm.age, r1.checked, r2.checked]')).toEqual([null, true, false]);
    },
  );

  test.for([false, true])(
    'a select takes late and numeric options (kit late: %s)',
    async (late, { page }) => {
      await open(
        page,
        `<${kit.select} id="pick" name="pick" bind:value="chosen" bind:items="choices">${options}</${kit.select}>`,
        '{ chosen: 2, choices: [] }',
        late,
      );
      await submit(page);
      await page.evaluate("vm.choices.push({ id: 1, name: 'One' }, { id: 2, name: 'Two' })");
      await label(page).toBe('Two');
      expect([await submit(page), await page.evaluate('vm.chosen')]).toEqual(['pick,2', 2]);
      await page.evaluate('vm.chosen = null');
      await label(page).toBe('');
      await page.click('#pick');
      await page.evaluate('new Promise((resolve) => setTimeout(resolve, 600))');
      await page.click(kit.option);
      await model(page, 'chosen').toBe(1);
      await page.evaluate('vm.choices.shift().id');
      await label(page).toBe('');
      await submit(page);
      expect(await page.evaluate('vm.chosen')).toBe(1);
    },
  );

  test('a select with options in the page shows a number', async ({ page }) => {
    const written = [1, 2].map((n) => `<${kit.option} value="${n}"></${kit.option}>`).join('');
    const many = kit.canPickMany
      ? `<${kit.select} multiple name="many" bind:value="many">${written}</${kit.select}>`
      : '';
    await open(
      page,
      `<${kit.select} name="one" bind:value="one">${written}</${kit.select}>${many}`,
      '{ one: 2, many: [1, 2, 7] }',
    );
    expect(await submit(page)).toBe(many ? 'one,2;many,1;many,2' : 'one,2');
    await model(page, 'many').toEqual([1, 2, 7]);
  });

  test('Escape closes a dialog, which then opens again', async ({ page }) => {
    await open(
      page,
      `</form><${kit.dialog} id="box" bind:open="shown"><p slot="content">Hello</p></${kit.dialog}><form>`,
      '{ shown: false }',
    );
    for (let turn = 0; turn < 2; turn++) {
      await page.evaluate('vm.shown = true; new Promise((resolve) => setTimeout(resolve, 600))');
      expect(await page.property('#box', 'open')).toBe(true);
      await page.press('Escape');
      await model(page, 'shown').toBe(false);
      await page.evaluate('new Promise((resolve) => setTimeout(resolve, 400))');
    }
  });

  test('a disabled field is not submitted, and does not count', async ({ page }) => {
    await open(
      page,
      `<${kit.input} name="a" required bind:value="a" bind:enabled="on"></${kit.input}><p bind:text="#form.valid"></p>`,
      "{ a: '', on: true }",
    );
    expect(await page.text('p')).toBe('false');
    await page.evaluate('vm.on = false');
    expect([await submit(page), await page.text('p')]).toEqual(['', 'true']);
  });

  test('an edit group holds a field’s edit until the submit', async ({ page }) => {
    await open(
      page,
      `</form><form id="held" bind:edit-group><${kit.input} id="a" bind:value="a"></${kit.input}>
      <p bind:text="#held.dirty"></p><button id="done" type="button" bind:command="#held.commitEdit">Done</button>`,
      "{ a: 'x' }",
    );
    await page.evaluate("held.addEventListener('submit', (event) => event.preventDefault())");
    await page.click('#a');
    await page.press('End', 'y');
    await expect.poll(() => page.text('p')).toBe('true');
    await model(page, 'a').toBe('x');
    await page.click('#done');
    await model(page, 'a').toBe('xy');
  });

  test('messages show, and block the kit’s own submit button', async ({ page }) => {
    await open(
      page,
      `<${kit.input} id="a" name="a" required bind:value="a, ValidationRules=short"></${kit.input}>
      <p bind:text="#a.errors | join"></p><${kit.button} id="own" type="submit" bind:command="other">Go</${kit.button}>`,
      "{ a: 'abc', runs: 0, other() { this.runs++; } }",
    );
    await page.click('#a');
    await page.press('End', 'd');
    await expect.poll(() => page.text('p')).toBe('Too long.');
    expect(await page.property('#a', 'validationMessage')).toBe('Too long.');
    await page.click('#own');
    expect([await submit(page), await page.evaluate('vm.runs')]).toEqual([undefined, 0]);
    await page.click('#a');
    await page.press('End', 'Backspace', 'Backspace', 'Backspace', 'Backspace');
    await expect.poll(() => page.text('p')).toMatch(/fill/i);
    await page.press('x');
    await expect.poll(() => page.text('p')).toBe('');
    await page.click('#own');
    await model(page, 'runs').toBe(1);
    await model(page, 'sent').toEqual(['a,x']);
  });
});
