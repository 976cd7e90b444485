import { collectionView, mount, virtualItems } from 'bindloom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { render } from '../../../test/support/render.js';
import { settle, type } from './forms/support.js';

function elsewhere(tag = 'aside') {
  const element = document.body.appendChild(document.createElement(tag));
  onTestFinished(() => element.remove());
  return element;
}

describe('portals', () => {
  test.for(['section', 'div', 'b'])(
    'a moved <%s> goes with its branch, and with a row around that',
    (moved) => {
      const portal = elsewhere();
      const { $, $$, vm } = render(
        `<ul bind:items="rows"><template><li><template bind:if="$root.on"><section><div><b bind:text="."></b></div></section></template></li></template></ul>`,
        { rows: ['a'], on: true },
      );
      portal.append($(moved));
      vm.on = false;
      vm.on = true;
      expect([portal.innerHTML, $$('b').length]).toEqual(['', 1]);
      portal.append($(moved));
      vm.rows = [];
      expect(portal.innerHTML).toBe('');
    },
  );

  test('under observe, a moved field writes to the context that it is below, but a portal keeps its own', async () => {
    const { $, root, vm } = render(
      '<p id="a" bind:context="a"><label><input bind:value="name"></label></p><p id="b" bind:context="b"></p>',
      { a: { name: 'a' }, b: { name: 'b' } },
      { observe: true },
    );
    for (const [parent, text] of [
      [$('#b'), 'one'],
      [root, 'two'],
    ]) {
      parent.append($('label'));
      await settle();
      type($('input'), text);
      expect([vm.a.name, vm.b.name]).toEqual(['a', text]);
    }
  });

  test('a list whose children were all thrown out comes back at its next change', () => {
    const { $, vm } = render('<ul bind:items="rows"></ul>', { rows: ['a'] });
    $('ul').replaceChildren();
    vm.rows.push('b');
    expect($('ul').textContent).toBe('ab');
  });
});

describe('other documents', () => {
  const panel = `<section><input id="top" bind:value="title"><b bind:text="#top.value"></b>
    <p bind:items="rows"><template><input bind:value="name"><button bind:on.click="$root.pick"></button></template></p></section>`;

  test.for(['mounted in', 'moved to'])('content that is %s a frame works as in the page', async (how) => {
    const frame = elsewhere('iframe');
    await new Promise((resolve) => {
      frame.addEventListener('load', resolve);
      frame.srcdoc = '<body></body>';
    });
    const { body } = frame.contentDocument;
    const vm = { title: '', rows: [{ name: 'a' }], pick: vi.fn() };
    if (how === 'moved to') body.append(render(panel, vm).$('section'));
    else {
      body.innerHTML = panel;
      onTestFinished(mount(body, vm).dispose);
    }
    vm.rows.push({ name: 'b' });
    for (const field of body.querySelectorAll('input')) type(field, 'x');
    for (const button of body.querySelectorAll('button')) button.click();
    expect([
      vm.rows.map(({ name }) => name),
      body.querySelector('b').textContent,
      vm.pick.mock.calls.length,
    ]).toEqual([['x', 'x'], 'x', 2]);
  });

  test('dates, maps and sets from a frame are known as such', () => {
    const other = elsewhere('iframe').contentWindow;
    const { $$, $, vm } = render(
      `<b bind:text="when, StringFormat=yyyy"></b><b bind:text="map[k]"></b><input type="checkbox" value="a" bind:group="set">`,
      { when: new other.Date(2030, 1, 1), map: new other.Map([['k', 1]]), set: new other.Set() },
    );
    vm.map.set('k', 2);
    $('input').click();
    expect([$$('b').map(({ textContent }) => textContent), vm.set.has('a')]).toEqual([['2030', '2'], true]);
  });
});

describe('list box keys', () => {
  const press = (element, init) =>
    element.dispatchEvent(
      new KeyboardEvent('keydown', { bubbles: true, composed: true, cancelable: true, ...init }),
    );

  test('stay with a field in a shadow root, pass over a collapsed row, and know Ctrl+A in any layout', () => {
    const { $, vm } = render(
      `<ul bind:items="rows" bind:selected-items="picked"><template><li bind:visibility=". | equals:b | not"><span></span></li></template></ul>`,
      { rows: ['a', 'b', 'c'], picked: ['a'] },
    );
    const field = $('span').attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));
    expect(press(field, { key: 'ArrowDown' })).toBe(true);
    press($('ul'), { key: 'ArrowDown' });
    expect([...vm.picked]).toEqual(['c']);
    press($('ul'), { key: 'ф', code: 'KeyA', ctrlKey: true });
    expect([...vm.picked]).toEqual(['c', 'a']);
  });

  test('move the focus among button tabs, which are one tab stop', async () => {
    const { $, $$, vm } = render(
      '<div role="tablist" bind:items="tabs" bind:selected-item="tab"><template><button bind:text="."></button></template></div>',
      { tabs: ['a', 'b'], tab: 'a' },
    );
    $('button').focus();
    await userEvent.keyboard('{ArrowRight}');
    expect([
      vm.tab,
      document.activeElement.textContent,
      $$('[tabindex]').map(({ tabIndex }) => tabIndex),
    ]).toEqual(['b', 'b', [-1, -1, 0]]);
  });

  test.for([
    ['selected-item', null, [1, 2, 3, 2]],
    ['selected-items', [], [[1], [2], [2, 3], [1]]],
  ])('cross the groups of one list box, with %s', ([target, picked, expected]) => {
    const { $, $$, vm } = render(
      `<div bind:items="view.groups"><template><h3 bind:text="key"></h3><ul bind:items="items" bind:${target}="$root.picked"></ul></template></div>`,
      { view: collectionView([1, 2, 3, 4], { groupBy: (n) => n > 2 }), picked },
    );
    expect([$$('[tabindex], [role=listbox]'), $$('[role=group]').length]).toEqual([[$('div')], 2]);
    const last = picked ? { key: 'Home' } : { key: 'ArrowUp' };
    const seen = [{ key: 'ArrowDown' }, { key: 'ArrowDown' }, { key: 'ArrowDown', shiftKey: true }, last].map(
      (key) => {
        press($('div'), key);
        expect($$('[aria-selected=true]').at(-1).id).toBe($('div').getAttribute('aria-activedescendant'));
        return picked ? [...vm.picked] : vm.picked;
      },
    );
    expect(seen).toEqual(expected);
  });
});

describe('events', () => {
  test('camel, window, document, and an object of handlers', () => {
    const heard = [];
    const hear = (_, event) => heard.push(event.type);
    const { $, vm, view } = render(
      '<p bind:on.item-added.camel="hear" bind:on.far.window="hear" bind:on.near.document="hear" bind:on="many"></p>',
      { hear, many: { valueSet: hear, 'a.b': hear } },
    );
    const sendAll = () => {
      for (const type of ['itemAdded', 'valueSet', 'a.b']) $('p').dispatchEvent(new Event(type));
      window.dispatchEvent(new Event('far'));
      document.dispatchEvent(new Event('near'));
      return heard.splice(0).join(' ');
    };
    expect(sendAll()).toBe('itemAdded valueSet a.b far near');
    delete vm.many.valueSet;
    expect(sendAll()).toBe('itemAdded a.b far near');
    view.dispose();
    expect(sendAll()).toBe('');
  });

  test.for([
    ['click', '<template bind:if="open"><nav bind:on.click.outside="close">Menu</nav></template>'],
    ['click', '<nav bind:visibility="open" bind:on.click.outside="close">Menu</nav>'],
    ['pointerdown', '<template bind:if="open"><nav bind:on.click.outside="close">Menu</nav></template>'],
  ])('a menu that opens on %s closes on a click outside, and by its toggle', async ([opener, menu]) => {
    const { $, vm } = render(
      `<button bind:on.${opener}="flip">Menu</button><p bind:on.click.stop="none">Page</p>${menu}`,
      {
        open: false,
        none() {},
        flip() {
          this.open = !this.open;
        },
        close() {
          this.open = false;
        },
      },
    );
    for (const [clicked, isOpen] of [
      ['button', true],
      ['nav', true],
      ['button', false],
      ['button', true],
      ['p', false],
    ]) {
      await userEvent.click($(clicked));
      await settle();
      expect(vm.open, clicked).toBe(isOpen);
    }
  });
});

test('a culture may be written with an underscore, and a virtual table numbers its header', () => {
  const { $ } = render(
    `<b bind:text="n, StringFormat=N1, ConverterCulture=de_DE"></b>
    <table><thead><tr><th>N</th></tr></thead><tbody bind:virtual-items="rows"><template><tr><td>row</td></tr></template></tbody></table>`,
    { n: 1234.5, rows: [1, 2] },
    { targets: { virtualItems } },
  );
  expect([$('b').textContent, $('thead tr').getAttribute('aria-rowindex')]).toEqual(['1.234,5', '1']);
});
