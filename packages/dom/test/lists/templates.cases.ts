import { batch } from 'bindloom';
import { describe, expect, test, vi } from 'vitest';
import { show, type } from './support.js';

describe('if and else', () => {
  const chain = `<p><template bind:if="a">A</template><template bind:else bind:if="b">B</template><template bind:else>C</template></p>`;

  test('the first that holds shows', () => {
    const { vm, $ } = show(chain, { a: false, b: false });
    const seen = [$('p').textContent];
    for (const change of [{ b: true }, { a: true }, { b: false }, { a: false }]) {
      Object.assign(vm, change);
      seen.push($('p').textContent);
    }
    expect(seen.join('')).toBe('CBAAC');
  });

  test('content stays while the condition stays true', () => {
    const { vm, $ } = show('<template bind:if="user"><b bind:text="user.name"></b></template>', {
      user: { name: 'a' },
    });
    const shown = $('b');
    vm.user = { name: 'b' };
    expect($('b')).toBe(shown);
    expect(shown.textContent).toBe('b');
  });

  test('content never runs in the change that hides it', () => {
    const seen = vi.fn((user) => user.name);
    const html =
      '<template bind:if="on"><template bind:if="other"><b bind:text="user | seen"></b></template></template>';
    const { vm, $$ } = show(html, { on: true, other: true, user: { name: 'a' } }, { resources: { seen } });
    batch(() => {
      vm.user = null;
      vm.on = false;
    });
    expect($$('b')).toEqual([]);
    expect(seen).toHaveBeenCalledTimes(1);
  });

  test('a broken path hides', () => {
    const { $, takeCodes } = show(chain, { b: false });
    expect($('p').textContent).toBe('C');
    expect(takeCodes()).toEqual(['path-not-found']);
  });

  test('a name inside comes and goes', () => {
    const html =
      '<b bind:text="#field.value, FallbackValue=none"></b><template bind:if="on"><input id="field" value="x"></template>';
    const { vm, $ } = show(html, { on: false });
    vm.on = true;
    expect($('b').textContent).toBe('x');
    vm.on = false;
    expect($('b').textContent).toBe('none');
  });

  test('as the root of a row, it moves and leaves with the row', () => {
    const html =
      '<p bind:items="items"><template><template bind:if="on"><b bind:text="name"></b></template></template></p>';
    const { vm, $ } = show(html, { items: [...'abc'].map((name) => ({ name, on: false })) });
    for (const item of vm.items) item.on = true;
    vm.items.reverse();
    vm.items.splice(1, 1);
    expect($('p').textContent).toBe('ca');
  });

  test.each([
    '<p bind:if="on">x</p>',
    '<template bind:else>x</template>',
    '<template bind:if="on" bind:items="items"><b>x</b></template>',
  ])('%s is refused', (html) => {
    const { $$, takeCodes } = show(html, { on: true, items: [1] });
    expect(new Set(takeCodes())).toEqual(new Set(['unknown-target']));
    expect($$('b')).toEqual([]);
  });
});

describe('content', () => {
  const pane = (more = '') =>
    `<p bind:content="item" ${more}><template><b bind:text="name"></b></template><template bind:empty>none</template></p>`;

  test('shows one item, keeps its row, and is empty for null', () => {
    const { vm, $ } = show(pane(), { item: { name: 'a' } });
    const row = $('b');
    vm.item = { name: 'b' };
    expect(row.textContent).toBe('b');
    vm.item = null;
    expect($('p').textContent).toBe('none');
  });

  test('a new key makes a new row', () => {
    const { vm, $ } = show(pane('bind:key="name"'), { item: { name: 'a' } });
    const row = $('b');
    vm.item = { name: 'b' };
    expect($('b')).not.toBe(row);
  });

  test.each([0, false, 'text'])('shows %j', (item) => {
    expect(show('<section bind:content="item"></section>', { item }).texts('section')).toEqual([`${item}`]);
  });

  test('an edit to it writes its source', () => {
    const { vm, $ } = show('<p bind:content="n"><template><input bind:value="."></template></p>', { n: 1 });
    type($('input'), '2');
    expect(vm.n).toBe(2);
  });

  test('$index in it is that of the row around it', () => {
    const html =
      '<div bind:items="items"><template><p bind:content="."><template><b bind:text="$index"></b></template></p></template></div>';
    const { vm, texts } = show(html, { items: ['a', 'b'] });
    vm.items.unshift('z');
    expect(texts('b')).toEqual(['0', '1', '2']);
  });

  test('a template never sees an item of another kind', () => {
    const html = `<p bind:content="item">
      <template bind:when="kind | equals:cat"><b bind:text="lives"></b></template>
      <template><b bind:text="tricks"></b></template></p>`;
    const { vm, texts } = show(html, { item: { kind: 'cat', lives: 9 } });
    vm.item = { kind: 'dog', tricks: 3 };
    expect(texts('b')).toEqual(['3']);
  });
});

describe('choosing a template', () => {
  test('when is live, the default may come first, and empty comes and goes', () => {
    const html = `<ul bind:items="items"><template><li>small</li></template>
      <template bind:when="n | gt:9"><li>big</li></template>
      <template bind:when="n | gt:4"><li>medium</li></template>
      <template bind:empty><li bind:text="message"></li></template></ul>`;
    const { vm, texts } = show(html, { message: 'none', items: [] });
    expect(texts('li')).toEqual(['none']);
    vm.items.push({ n: 1 }, { n: 5 }, { n: 10 });
    vm.items[0].n = 20;
    vm.items.reverse();
    expect(texts('li')).toEqual(['big', 'medium', 'big']);
    vm.items = null;
    expect(texts('li')).toEqual(['none']);
  });

  const two =
    '<template id="loud"><b bind:text="name"></b></template><template id="soft"><i bind:text="name"></i></template>';
  const tags = ({ $$ }) =>
    $$('p > *')
      .map(({ localName }) => localName)
      .join('');

  test('a converter selects for each item, live', () => {
    const pick = ({ urgent }) => document.getElementById(urgent ? 'loud' : 'soft');
    const page = show(
      `${two}<p bind:items="items" bind:template=". | pick"></p>`,
      { items: [true, false].map((urgent) => ({ name: 'x', urgent })) },
      { resources: { pick } },
    );
    expect(tags(page)).toBe('bi');
    page.vm.items[1].urgent = true;
    expect(tags(page)).toBe('bb');
  });

  test('the host context can switch all rows, by name', () => {
    const page = show(`${two}<p bind:items="items" bind:template="look"></p>`, {
      look: 'loud',
      items: [{ name: 'x' }],
    });
    page.vm.look = 'soft';
    expect(tags(page)).toBe('i');
  });

  test.each([
    ['look', 'unknown-element'],
    ['count', 'conversion-failed'],
    ['#other', 'conversion-failed'],
    ['{StaticResource text}', 'unknown-element'],
  ])('%s is no template', (binding, code) => {
    const html = `<hr id="other"><p bind:items="items" bind:template="${binding}"></p>`;
    const vm = { look: 'nope', count: 1, items: [{}, {}] };
    expect(show(html, vm, { resources: { text: 'x' } }).takeCodes()).toEqual([code]);
  });

  const tree = `<ul bind:items="children"><template id="node"><li><b bind:text="name"></b><ul bind:items="children" bind:template="#node"></ul></li></template></ul>`;

  test('a template that names itself makes a tree', () => {
    const node = (name, ...children) => ({ name, children });
    const { vm, texts } = show(tree, node('root', node('a', node('b', node('c'))), node('d')));
    vm.children[0].children[0].children.push(node('e'));
    expect(texts('b').join('')).toBe('abced');
    expect(texts('li li li b')).toEqual(['c', 'e']);
  });

  test('data that contains itself stops at the limit, and recovers', () => {
    const loop = { name: 'x', children: [] };
    loop.children.push(loop, loop, loop);
    const { vm, $$, takeCodes } = show(tree, { children: [loop] });
    expect(takeCodes()).toEqual(['limit']);
    expect($$('li').length).toBeLessThan(400);
    vm.children[0].children = [];
    expect($$('li')).toHaveLength(1);
  });

  test('so does a template that recurses in two places', () => {
    const loop = {};
    loop.left = loop.right = loop;
    const html = `<div bind:content="loop"><template id="pair"><div bind:content="left" bind:template="#pair"></div><div bind:content="right" bind:template="#pair"></div></template></div>`;
    expect(show(html, { loop }).takeCodes()).toEqual(['limit', 'limit']);
  });
});

test('in SVG, rows nest, and the template itself is not among them', () => {
  const html = `<svg bind:items="rows"><template><g bind:items="."><template><circle bind:attr.r="."></circle></template></g></template></svg>`;
  const { $$ } = show(html, { rows: [[1, 2], [3]] });
  expect($$('circle').map((circle) => circle.getAttribute('r'))).toEqual(['1', '2', '3']);
});
