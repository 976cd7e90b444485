// What every component kit must do. A kit's own file says how its controls are written.
import { join } from 'node:path';
import { build } from 'rolldown';
import { root } from '../../scripts/lib/workspace.js';
import { describe, expect, test } from '../support/page.js';
import { documentOf } from '../support/page-driver.js';

/** A request to any other server is refused, and fails the test. */
const policy = { 'content-security-policy': "default-src 'self' 'unsafe-inline' data:" };

async function bundleOf({ script, silenced = {} }) {
  const entry = join(root, 'test/kit.js');
  const plugin = {
    name: 'kit',
    resolveId: (id) => (id === entry ? id : null),
    load: (id) => (id === entry ? script : Object.entries(silenced).find(([file]) => id.endsWith(file))?.[1]),
  };
  const { output } = await build({
    input: entry,
    plugins: [plugin],
    platform: 'browser',
    write: false,
    logLevel: 'silent',
    output: { codeSplitting: false },
  });
  return output[0].code;
}

export const importing = (...modules) => modules.map((name) => `import '${name}';`).join('');
export const element =
  (tag, fixed = '') =>
  (attributes, content = '') =>
    `<${tag} ${fixed} ${attributes}>${content}</${tag}>`;
export const pause = (page, time = 80) =>
  page.evaluate(`new Promise((resolve) => setTimeout(resolve, ${time}))`);

/** Runs in the page, and puts off each frame. */
const slowFrames = `const nextFrame = requestAnimationFrame.bind(window);
  const waiting = [];
  window.requestAnimationFrame = (callback) => {
    if (waiting.push(callback) === 1)
      setTimeout(() => nextFrame((time) => waiting.splice(0).forEach((each) => each(time))), 30);
  };`;

/** Runs in the page: the text in a control's input, in its light tree or any shadow tree. */
function typedIn(host) {
  const find = (node) =>
    node.matches?.('input:not([type=hidden])')
      ? node
      : [...(node.shadowRoot?.children ?? []), ...node.querySelectorAll(':scope > *')]
          .map(find)
          .find(Boolean);
  return find(host);
}

/** One form of a kit, alone or as an edit group. */
class Form {
  constructor(page, isGroup) {
    Object.assign(this, { page, isGroup });
  }

  model(path) {
    return expect.poll(() => this.page.evaluate(`JSON.parse(JSON.stringify(${path}) ?? 'null')`), {
      timeout: 4000,
    });
  }

  typed(id) {
    return this.model(`(${typedIn})(${id}).value`);
  }

  async set(script) {
    await this.page.evaluate(`void (${script})`);
    await pause(this.page);
  }

  /** Selects a field's text, and types over it. */
  async fill(id, text) {
    await this.set(`((input) => (input.focus(), input.select()))((${typedIn})(${id}))`);
    for (const key of text) await this.page.press(key);
    if (!text) await this.page.press('Backspace');
  }

  /** An edit is in the model at once, or else held until the submit. */
  async edited(path, before, after) {
    if (this.isGroup) await this.model('dirty.textContent').toBe('true');
    await this.model(path).toEqual(this.isGroup ? before : after);
    expect(await this.submit()).toBeDefined();
    await this.model(path).toEqual(after);
  }

  /** Gives what was sent; undefined if the submit was refused. */
  async submit(button = '#send') {
    await pause(this.page);
    await (button === '#send'
      ? this.set('(send.focus(), 0)').then(() => this.page.press('Enter'))
      : this.page.click(button));
    await pause(this.page);
    return this.page.evaluate('vm.sent.pop()');
  }
}

export function conformance(kit) {
  let bundle;
  const ways = [false, true].flatMap((isLate) => [false, true].map((isGroup) => ({ isLate, isGroup })));

  describe.each(ways)('kit after the mount: $isLate, in an edit group: $isGroup', ({ isLate, isGroup }) => {
    async function open(page, markup, viewModel, prelude = '') {
      bundle ??= bundleOf(kit);
      page.serve('/kit.js', await bundle);
      const steps = [
        "await import('/kit.js'); await new Promise((resolve) => setTimeout(resolve, 50))",
        "mount(document.body, vm, { resources: { named: { convert: (id) => ['', 'One', 'Two'][id], convertBack: (name) => ['', 'One', 'Two'].indexOf(name) }, entry: ({ id, name }) => ({ label: name, value: String(id) }), short: (text) => (text.length > 3 ? 'Too long.' : undefined) } })",
      ];
      const main = page.serve(
        '/main.js',
        `import { mount } from 'bindloom';
        ${prelude}
        window.vm = { ...${viewModel}, sent: [], save() { this.sent.push([...new FormData(form)].join(';')); } };
        ${(isLate ? steps.reverse() : steps).join(';')};`,
      );
      const body = `<style>${kit.styles ?? ''} form > * { margin: 4px }</style>
        <form id="form" bind:command="save" ${isGroup ? 'bind:edit-group' : ''}><button id="send">Send</button>${markup}</form>
        <i id="dirty" bind:text="#form.dirty"></i><i id="valid" bind:text="#form.valid"></i>`;
      await page.openDocument(documentOf(body), policy);
      await page.evaluate(`import('${main}').then(() => {})`);
      await pause(page, 200);
      return new Form(page, isGroup);
    }

    test('a text field', async ({ page }) => {
      const form = await open(page, kit.text('id="a" name="n" bind:value="a"'), "{ a: 'x' }");
      await form.typed('a').toBe('x');
      await form.fill('a', 'tea');
      await form.edited('vm.a', 'x', 'tea');
      expect(await form.submit()).toBe('n,tea');
      await form.set('vm.a = null');
      await form.typed('a').toBe('');
      expect([await form.submit(), await page.evaluate('vm.a')]).toEqual([
        expect.stringMatching(/^(n,)?$/),
        null,
      ]);
    });

    test('numbers, in a text field and in a number field', async ({ page }) => {
      const form = await open(
        page,
        kit.text('id="a" bind:value="a"') + kit.number('id="b" bind:value="b"'),
        '{ a: 4, b: 5 }',
      );
      await form.typed('a').toBe('4');
      await form.typed('b').toBe('5');
      await form.fill('a', '42');
      await form.fill('b', '57');
      await page.press('Tab');
      await form.edited('[vm.a, vm.b]', [4, 5], [42, 57]);
      await form.fill('a', 'x');
      expect(await form.submit()).toBeUndefined();
      await form.model('vm.a').toBe(42);
    });

    test('a date field, which keeps the time and refuses junk', async ({ page }) => {
      const { markup, shown, keys, junk } = kit.date;
      const form = await open(page, markup, '{ day: new Date(2030, 4, 1, 9, 30) }');
      const day = '[vm.day.getMonth(), vm.day.getDate(), vm.day.getHours()]';
      await form.typed('a').toBe(shown);
      await form.fill('a', keys);
      await form.set('send.focus()');
      await form.edited(day, [4, 1, 9], [5, 7, 9]);
      await form.fill('a', junk);
      await form.set('send.focus()');
      await pause(page, 300);
      expect(await form.submit()).toBeUndefined();
      await form.model(day).toEqual([5, 7, 9]);
    });

    test.for(['select', 'combo'].filter((kind) => kit[kind]))(
      'a %s with late and numeric options',
      async (kind, { page }) => {
        const { markup, label, chooseFirst } = kit[kind];
        const form = await open(page, markup, '{ chosen: 2, choices: [] }');
        await form.set("vm.choices.push({ id: 1, name: 'One' }, { id: 2, name: 'Two' })");
        await form.model(`(${label ?? `(${typedIn})(pick).value`}).trim()`).toBe('Two');
        expect([await form.submit(), await page.evaluate('vm.chosen')]).toEqual([expect.any(String), 2]);
        await chooseFirst(page, form);
        await form.edited('vm.chosen', 2, 1);
        await form.set('vm.chosen = 2');
        await form.model(`(${label ?? `(${typedIn})(pick).value`}).trim()`).toBe('Two');
        await form.set('vm.choices.pop()');
        await form.submit();
        await form.model('vm.chosen').toBe(2);
      },
    );

    test('multiple choice', async ({ page }) => {
      const { markup, shown, chooseFirst } = kit.many;
      const form = await open(
        page,
        markup,
        "{ many: [2], choices: [{ id: 1, name: 'One' }, { id: 2, name: 'Two' }, { id: 3, name: 'Three' }] }",
      );
      const shows = () => form.model(`(${shown}).map(Number).sort()`);
      await shows().toEqual([2]);
      await form.set('vm.many.push(3)');
      await shows().toEqual([2, 3]);
      await chooseFirst(page, form);
      await form.edited('[...vm.many].sort()', [2, 3], [1, 2, 3]);
    });

    test('choices are kept on a busy page, where tasks come before the next frame', async ({ page }) => {
      const viewModel = "{ many: [2], choices: [{ id: 1, name: 'One' }, { id: 2, name: 'Two' }] }";
      const form = await open(page, kit.many.markup, viewModel, slowFrames);
      await form.model(`(${kit.many.shown}).map(Number)`).toEqual([2]);
      expect(await page.evaluate('[[...vm.many], dirty.textContent]')).toEqual([[2], 'false']);
    });

    test('a single choice is kept on a busy page too', async ({ page }) => {
      const { markup, label } = kit.select;
      const viewModel = "{ chosen: 2, choices: [{ id: 1, name: 'One' }, { id: 2, name: 'Two' }] }";
      const form = await open(page, markup, viewModel, slowFrames);
      await form.model(`(${label ?? `(${typedIn})(pick).value`}).trim()`).toBe('Two');
      await pause(page, 200);
      expect(await page.evaluate('[vm.chosen, dirty.textContent]')).toEqual([2, 'false']);
    });

    if (kit.many.clear)
      test("a script that empties a multiple choice is not taken for the kit's own clearing", async ({
        page,
      }) => {
        const viewModel = "{ many: [2], choices: [{ id: 1, name: 'One' }, { id: 2, name: 'Two' }] }";
        const form = await open(page, kit.many.markup, viewModel);
        await form.model(`(${kit.many.shown}).map(Number)`).toEqual([2]);
        await form.set('vm.many = [1]');
        await form.set(kit.many.clear);
        await form.submit();
        await form.model(`[vm.many, ${kit.many.shown}]`).toEqual([[], []]);
      });

    test('a checkbox, a switch and radios', async ({ page }) => {
      const form = await open(
        page,
        kit.checkbox('id="box" bind:checked="ok"', 'OK') + kit.switch + kit.radios,
        '{ ok: false, loud: false, size: 1 }',
      );
      await form.model('[r1.checked, r2.checked]').toEqual([true, false]);
      for (const control of ['#box', '#r2', '#loud']) await page.click(control);
      await form.edited('[vm.ok, vm.loud, vm.size]', [false, false, 1], [true, true, 2]);
      await form.set('Object.assign(vm, { ok: false, loud: false, size: 1 })');
      await form
        .model('[box.checked, loud.checked ?? loud.selected, r1.checked, r2.checked]')
        .toEqual([false, false, true, false]);
      await form.submit();
      await form.model('[vm.ok, vm.loud, vm.size]').toEqual([false, false, 1]);
    });

    test('Escape closes a dialog, which then opens again', async ({ page }) => {
      const form = await open(page, `</form>${kit.dialog}<form>`, '{ shown: false }');
      for (let turn = 0; turn < 2; turn++) {
        await form.set('vm.shown = true');
        await form.model('hello.checkVisibility()').toBe(true);
        await pause(page, 550);
        await page.press('Escape');
        await form.model('vm.shown').toBe(false);
        await pause(page, 400);
      }
    });

    test('a disabled field is not submitted, and does not count', async ({ page }) => {
      const form = await open(
        page,
        kit.text('id="a" name="n" required bind:value="a" bind:enabled="on"'),
        "{ a: '', on: true }",
      );
      await form.model('valid.textContent').toBe('false');
      await form.set('vm.on = false');
      await form.model('valid.textContent').toBe('true');
      expect(await form.submit()).toBe('');
    });

    test("the kit's own validity and a rule each show a message, which describes the field", async ({
      page,
    }) => {
      const form = await open(
        page,
        `${kit.text('id="a" name="n" required bind:value="a, ValidationRules=short"')}${kit.other ?? ''}
        <p id="said" bind:text="#a.errors | join"></p><p id="all" bind:text="#form.errors | join"></p>`,
        "{ a: '' }",
      );
      const input = `(${typedIn})(a)`;
      await form.model('[said.textContent, valid.textContent]').toEqual(['', 'false']);
      expect(await form.submit()).toBeUndefined();
      await form.model('said.textContent').toMatch(/fill/i);
      await form.model('all.textContent === said.textContent').toBe(true);
      await form.fill('a', 'abcd');
      await form.model('said.textContent').toBe('Too long.');
      expect(await form.submit()).toBeUndefined();
      await form
        .model(
          `[${input}.matches(':focus'), ${input}.ariaInvalid, ${input}.ariaDescribedByElements.includes(said)]`,
        )
        .toEqual([true, 'true', true]);
      await form.fill('a', 'ab');
      await form
        .model(`[said.textContent, valid.textContent, ${input}.ariaInvalid === 'true']`)
        .toEqual(['', 'true', false]);
      expect(await form.submit()).toBe('n,ab');
    });

    test("the kit's submit button submits once, and only a valid form", async ({ page }) => {
      const form = await open(
        page,
        kit.text('id="a" name="n" bind:value="a, ValidationRules=short"') +
          kit.submit('id="own" bind:command="other"', 'Go'),
        "{ a: 'abc', runs: 0, other() { this.runs++; } }",
      );
      await form.fill('a', 'abcd');
      expect([await form.submit('#own'), await page.evaluate('vm.runs')]).toEqual([undefined, 0]);
      await form.fill('a', 'x');
      expect(await form.submit('#own')).toBe('n,x');
      await form.model('[vm.a, vm.runs, vm.sent]').toEqual(['x', 1, []]);
    });
  });
}

/** A date field that is made around the browser's own. */
export const nativeDate = (text) => ({
  markup: text('id="a" type="date" bind:value="day"'),
  shown: '2030-05-01',
  keys: '0607',
  junk: '',
});

/** Multiple choice for a kit that has only checkboxes for it. */
export const boxes = (checkbox) => ({
  markup: `<div id="boxes" style="display: grid; gap: 50px; justify-items: start" bind:items="choices"><template>${checkbox('bind:value="id" bind:group="$root.many"', 'Box')}</template></div>`,
  shown: '[...boxes.children].filter((box) => box.checked).map((box) => box.value)',
  chooseFirst: (page) => page.click('#boxes > *'),
});

/** Opens a list with a click, and clicks an entry. */
export const clicking = (opener, entry) => async (page) => {
  await page.click(opener);
  await pause(page, 600);
  await page.click(entry);
  await pause(page, 400);
};
