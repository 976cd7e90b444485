import { batch, bind, converters, createMount, getBinding, inspect, mount, signal, targets } from 'bindloom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { collectDiagnostics } from '../../../test/support/diagnostics.js';
import { render } from '../../../test/support/render.js';

const parse = (html) => Object.assign(document.createElement('div'), { innerHTML: html });
const observed = () => new Promise((resolve) => setTimeout(resolve));

describe('mount', () => {
  test('interprets its attributes and nothing else', () => {
    const { root, $, $$ } = render(
      '<p title="{Binding a}">{Binding a}</p><p bind:skip><b bind:text="a">kept</b></p><i bind:cloak bind:type="./x#X" bind:text="a"></i>',
      { a: '!' },
    );
    expect([root.textContent, $('p').title]).toEqual(['{Binding a}kept!', '{Binding a}']);
    expect($$('i')[0].hasAttribute('bind:cloak')).toBe(false);
  });

  test('takes a prefix', () => {
    const html = '<p data-bind-text="a" data-bind-style.color="a"></p><b bind:text="a"></b>';
    const { root, $ } = render(html, { a: 'red' }, { prefix: 'data-bind-' });
    expect([root.textContent, $('p').style.color]).toEqual(['red', 'red']);
  });

  test('binds a shadow root, and a fragment that is inserted later', () => {
    const vm = { a: 1 };
    const shadow = document.createElement('div').attachShadow({ mode: 'open' });
    shadow.innerHTML = '<p bind:text="a"></p>';
    const fragment = document.createDocumentFragment();
    fragment.append(parse('<p bind:text="a"></p><b></b>'));
    mount(shadow, vm);
    mount(fragment, vm);
    const home = parse('');
    home.append(fragment);
    bind(home.querySelector('b'), 'text', 'a');
    vm.a = 2;
    expect([shadow.textContent, home.textContent]).toEqual(['2', '22']);
  });

  test('throws for a missing root or element', () => {
    expect(() => mount(null, {})).toThrow(/needs an element.*got null/);
    expect(() => bind(null, 'text', 'a')).toThrow(/needs an element.*got null/);
  });

  test('follows a new context, which is made observable; OneTime reads again', () => {
    const { root, view, vm } = render('<p bind:text="a"></p><p bind:text="a, Mode=OneTime"></p>', { a: 1 });
    const next = { a: 2 };
    view.context = next;
    next.a = 3;
    vm.a = 4;
    expect([root.textContent, view.context]).toEqual(['32', next]);
    view.context = null;
    expect(root.textContent).toBe('');
  });

  test('dispose ends every binding, those made in code too', () => {
    const { root, view, vm, $ } = render('<p bind:context="x" bind:text="a"></p><b></b>', { x: { a: 1 } });
    bind($('b'), 'text', 'x.a');
    view[Symbol.dispose]();
    view.dispose();
    vm.x.a = 2;
    view.context = { x: { a: 3 } };
    expect([root.textContent, getBinding($('p'), 'text'), inspect($('b'))]).toEqual(['11', undefined, []]);
  });

  test('a second mount of a root replaces the first', () => {
    const { root, vm, view } = render('<p bind:text="a"></p>', { a: 1 });
    const next = { a: 2 };
    mount(root, next);
    view.dispose();
    next.a = 3;
    vm.a = 4;
    expect(root.textContent).toBe('3');
  });

  test.each(['inner', 'outer'])('a subtree belongs to its own mount when the %s comes first', (first) => {
    const root = parse('<p bind:text="x.a"></p><div bind:context="x"><p bind:text="a"></p></div>');
    const [outer, inner] = [{ x: { a: 'o' } }, { x: { a: 'i' } }];
    const views = {};
    for (const which of first === 'inner' ? ['inner', 'outer'] : ['outer', 'inner'])
      views[which] = which === 'inner' ? mount(root.lastChild, inner) : mount(root, outer);
    outer.x.a = 'O';
    expect(root.textContent).toBe('Oi');
    views.outer.dispose();
    inner.x.a = 'I';
    expect(root.textContent).toBe('OI');
  });

  test('a skipped subtree can have a mount of its own', () => {
    const { $ } = render('<div bind:skip><p bind:text="own"></p></div>');
    mount($('div'), { own: 'island' });
    expect($('p').textContent).toBe('island');
  });

  test('createMount knows only its parts', () => {
    const { onDiagnostic, takeCodes } = collectDiagnostics();
    const small = createMount({ targets: { text: targets.text }, converters: { upper: converters.upper } });
    const root = parse(
      '<p bind:text="a | upper"></p><p bind:text="a | lower"></p><p bind:visibility="a"></p>',
    );
    small(root, { a: 'x' }, { onDiagnostic });
    expect([root.textContent, takeCodes()]).toEqual(['X', ['unknown-resource', 'unknown-target']]);
  });
});

describe('observe', () => {
  test('binds added markup against the context around it, except where skipped', async () => {
    const { root, $ } = render(
      '<div bind:context="x"></div><p bind:skip></p>',
      { x: { a: 1 } },
      { observe: true },
    );
    $('div').innerHTML = $('p').innerHTML = '<b bind:text="a"></b>';
    await observed();
    expect([$('div').textContent, root.textContent]).toEqual(['1', '1']);
  });

  test.each([
    '<p bind:text="x.a"></p>',
    '<p bind:context="x" bind:text="a"></p>',
    '<div><p bind:context="x"><b bind:text="a"></b></p></div>',
  ])('releases %s when removed, and binds it again when it returns', async (html) => {
    const { root, vm } = render(html, { x: { a: 1 } }, { observe: true });
    const node = root.firstChild;
    node.remove();
    await observed();
    vm.x.a = 2;
    expect(node.textContent).toBe('1');
    root.append(node);
    await observed();
    expect(node.textContent).toBe('2');
  });

  test('a name follows a swap', async () => {
    const html = '<b bind:text="#field.value"></b><p><input id="field" value="old"></p>';
    const { $ } = render(html, {}, { observe: true });
    $('p').innerHTML = '<input id="field" value="new">';
    await observed();
    expect($('b').textContent).toBe('new');
  });
});

describe('bind', () => {
  test('replaces the binding of a target, in any spelling', () => {
    const { $, vm } = render('<p bind:style.font-size.px="a" bind:tab-index="a"></p>', { a: 1, b: 2 });
    const binding = bind($('p'), 'tabIndex', 'b');
    bind($('p'), 'style.fontSize', 'b, StringFormat={0}em');
    vm.a = 3;
    expect(getBinding($('p'), 'tabindex')).toBe(binding);
    expect([$('p').tabIndex, $('p').style.fontSize]).toEqual([2, '2em']);
  });

  test("uses the mount's context and options, with its own over them", () => {
    const resources = { shout: (text) => `${text}!` };
    const { $, vm } = render(
      '<p bind:context="x"><b></b></p>',
      { x: { n: 1.5 } },
      { resources, culture: 'en' },
    );
    bind($('b'), 'text', 'n | format:N1 | shout | ask', {
      culture: 'de',
      resources: { ask: (text) => `${text}?` },
    });
    vm.x = { n: 2.5 };
    expect($('b').textContent).toBe('2,5!?');
  });

  test('gives a context to markup that is already bound', () => {
    const html =
      '<div><p bind:text="a"></p><ul bind:items="list"></ul><p bind:context="$root" bind:text="a"></p></div>';
    const { root, $, vm } = render(html, { a: 1, list: ['x'], inner: { a: 2, list: ['y'] } });
    bind($('div'), 'context', 'inner');
    vm.inner.a = 3;
    expect(root.textContent).toBe('3y1');
  });

  test("does not take an earlier binding's values for the page's", () => {
    const html = '<p class="own" bind:class="a" bind:text="a" bind:enabled="a">page</p>';
    const { $ } = render(html, { a: 'old', b: 'new', none: null });
    bind($('p'), 'class', 'b');
    bind($('p'), 'text', 'none.x');
    bind($('p'), 'enabled', 'b');
    expect([$('p').className, $('p').textContent, $('p').getAttribute('aria-disabled')]).toEqual([
      'own new',
      'page',
      null,
    ]);
  });

  test.each([
    [{ elementName: 'far' }, 'far'],
    [{ relativeSource: 'Self' }, 'me'],
    [{ relativeSource: { ancestorType: 'section', ancestorLevel: 2 } }, 'far'],
  ])('starts a path at %j', (start, id) => {
    const { $ } = render('<section id="far"><section><p id="me"></p></section></section>');
    bind($('p'), 'text', { ...start, path: 'id' });
    expect($('p').textContent).toBe(id);
  });

  test('replaces what an earlier list or branch showed', () => {
    const html = '<ul bind:items="a"></ul><template bind:if="a">!</template>';
    const { root, $ } = render(html, { a: ['x'], b: ['y'] });
    bind($('ul'), 'items', 'b');
    bind($('template'), 'if', 'b');
    expect(root.textContent).toBe('y!');
  });

  test('gives a context to other bindings without a mount', () => {
    const root = parse('<p></p>');
    const source = { user: { name: 'Ada' } };
    bind(root, 'context', { source, path: 'user' });
    bind(root.firstChild, 'text', 'name');
    source.user = { name: 'Grace' };
    expect(root.textContent).toBe('Grace');
  });

  test('reports a path that has no source and no mount', () => {
    const { onDiagnostic, takeDiagnostics } = collectDiagnostics();
    bind(parse(''), 'text', 'name', { onDiagnostic });
    expect(takeDiagnostics()).toMatchObject([
      { code: 'path-not-found', message: expect.stringContaining('`source`') },
    ]);
  });
});

describe('where a path starts', () => {
  test('contexts nest, and each is read against its parent', () => {
    const { $, vm } = render(
      '<p bind:title="n" bind:context="x"><b bind:context="y" bind:text="{MultiBinding n, $parent.n, $parent.$parent.n, $root.n}"></b></p>',
      { n: 1, x: { n: 2, y: { n: 3 } } },
    );
    expect([$('p').title, $('b').textContent]).toEqual(['2', '3,2,1,1']);
    vm.x = { n: 4, y: vm.x.y };
    expect($('b').textContent).toBe('3,4,1,1');
  });

  test('an edit of the context itself goes to where that came from', () => {
    const { $, vm } = render('<input bind:context="user.name" bind:value=".">', { user: { name: 'Ada' } });
    $('input').value = 'Grace';
    $('input').dispatchEvent(new Event('input'));
    expect(vm.user.name).toBe('Grace');
  });

  test('a row finds the item before it, and its host', () => {
    const cell =
      '{MultiBinding {Binding RelativeSource={RelativeSource PreviousData}}, {Binding id, RelativeSource=TemplatedParent}}';
    const html = `<p id="host" bind:items="rows"><template><b bind:text="${cell}"></b></template></p>`;
    expect(
      render(html, { rows: [1, 2] })
        .$$('b')
        .map((b) => b.textContent),
    ).toEqual([',host', '1,host']);
  });

  test('several values as text fall back silently while one is unresolved', () => {
    expect(render('<p bind:text="{MultiBinding a, b.c}">page</p>', { a: 1, b: null }).root.textContent).toBe(
      'page',
    );
  });

  test('reports a $parent beyond the root', () => {
    expect(render('<p bind:text="$parent.a"></p>', { a: 1 }).takeCodes()).toEqual(['path-not-found']);
  });

  test.each([
    '#later.value',
    '#alias.value',
    'value, ElementName=later',
    'value, Source={x:Reference later}',
  ])('%s follows both a person and another binding', (text) => {
    const { $, vm } = render(
      `<p bind:text="${text}"></p><input id="later" bind:name="alias" bind:value="a, Mode=OneWay">`,
      { a: 'one' },
    );
    expect($('p').textContent).toBe('one');
    vm.a = 'two';
    expect($('p').textContent).toBe('two');
    $('input').value = 'typed';
    $('input').dispatchEvent(new Event('input'));
    expect($('p').textContent).toBe('typed');
  });

  test.each([
    ['id, RelativeSource={RelativeSource Self}', 'me'],
    ['id, RelativeSource={RelativeSource AncestorType=.box}', 'near'],
    [
      'id, RelativeSource={RelativeSource FindAncestor, AncestorType={x:Type section}, AncestorLevel=2}',
      'far',
    ],
    ['DataContext.a, RelativeSource={RelativeSource AncestorType=#far}', 'outer'],
    ['#near.context.a', 'inner'],
  ])('%s gives %s', (text, expected) => {
    const html = `<section id="far"><section id="near" class="box" bind:context="x"><p id="me" bind:text="${text}"></p></section></section>`;
    expect(render(html, { a: 'outer', x: { a: 'inner' } }).$('p').textContent).toBe(expected);
  });

  test('the culture comes from the nearest lang, even a bound one', () => {
    const html = '<p bind:lang="tag"><b bind:text="n, StringFormat=N1"></b><i bind:text="n"></i></p>';
    const { root, vm } = render(html, { tag: 'de', n: 1.5 });
    expect(root.textContent).toBe('1,51.5');
    vm.tag = 'en';
    expect(root.textContent).toBe('1.51.5');
  });
});

describe('order', () => {
  test.each([
    ['a branch', '<template bind:if="shown"><p bind:text="$root.user | name"></p></template>'],
    ['a row', '<div bind:items="rows"><template><p bind:text="$root.user | name"></p></template></div>'],
  ])('nothing runs in %s that the same change removes', (_what, html) => {
    for (const keys of [
      ['user', 'shown', 'rows'],
      ['rows', 'shown', 'user'],
    ]) {
      const name = vi.fn((user) => user.name);
      const { root, vm } = render(
        html,
        { shown: true, rows: [1], user: { name: 'Ada' } },
        { resources: { name } },
      );
      batch(() => {
        for (const key of keys) vm[key] = null;
      });
      expect([root.textContent, name.mock.calls.length]).toEqual(['', 1]);
    }
  });

  test('a binding never sees a new value with an old context', () => {
    const seen = [];
    const unit = signal('kg');
    const { view } = render(
      '<p bind:context="x"><b bind:text="{MultiBinding n, {StaticResource unit}, Converter=note}"></b></p>',
      { x: { n: 1 } },
      { resources: { unit, note: (values) => seen.push(values.join(' ')) } },
    );
    batch(() => {
      unit.value = 'g';
      view.context = { x: { n: 1000 } };
    });
    expect(seen).toEqual(['1 kg', '1000 g']);
  });

  test('a converter may dispose its own mount', () => {
    const stop = (n) => (n > 1 ? page.view.dispose() : n);
    const page = render('<p bind:text="n | stop"></p>', { n: 1 }, { resources: { stop } });
    page.vm.n = 2;
    expect(page.root.textContent).toBe('1');
  });

  test('an edit of an unobserved field reaches its other bindings', () => {
    const point = new (class {
      x = 'a';
    })();
    const { $ } = render('<input bind:value="point.x"><p bind:text="point.x"></p>', { point });
    for (const text of ['b', 'c']) {
      $('input').value = text;
      $('input').dispatchEvent(new Event('input'));
      expect($('p').textContent).toBe(text);
    }
  });
});

describe('diagnostics', () => {
  test.each([
    ['text', '{Binding name', 'syntax', 'column 14'],
    ['text', 'nmae', 'path-not-found', '`name`'],
    ['text', 'name | uper', 'unknown-resource', '`upper`'],
    ['text', '#godo.title', 'unknown-element', '`good`'],
    ['text', '$index', 'unknown-element', 'row'],
    ['text', 'name | broken', 'converter-threw', 'broken'],
    ['txet', 'name', 'unknown-target', '`text`'],
    ['stlye.color', 'name', 'unknown-target', '`style`'],
    ['click', 'name', 'unknown-target', '`on.click`'],
    ['attr', 'name', 'unknown-target', 'attr.NAME'],
    ['key', 'name', 'unknown-target', 'items'],
    ['tab-index', 'name', 'conversion-failed', 'not a number'],
    ['tag-name', 'name', 'not-writable', 'read-only'],
    ['text', 'name, Mode=TwoWay', 'not-writable', 'cannot be read'],
  ])('bind:%s="%s" gives one %s, and stops nothing else', (target, text, code, mend) => {
    const { $, vm, takeDiagnostics } = render(
      `<p id="bad" bind:${target}="${text}"></p><b id="good" bind:text="name"></b>`,
      { name: 'Ada' },
      { resources: { broken: () => JSON.parse('{') } },
    );
    vm.name = 'Grace';
    const diagnostics = takeDiagnostics();
    expect(diagnostics).toMatchObject([{ code, attribute: `bind:${target}` }]);
    expect(diagnostics[0].element).toBe($('p'));
    expect(diagnostics[0].message).toContain(`<p#bad> bind:${target}`);
    expect(diagnostics[0].message).toContain(mend);
    expect($('b').textContent).toBe('Grace');
  });

  test('bindings that feed each other end in a cycle, which never reaches the writer', () => {
    const html =
      '<p id="a" bind:text="{PriorityBinding seed.n, #b.text | add:1}"></p><p id="b" bind:text="#a.text"></p>';
    const { vm, $, takeCodes } = render(html, { seed: { n: 1 } });
    vm.seed = null;
    expect(takeCodes()).toEqual(['cycle']);
    vm.seed = { n: 2 };
    expect($('#b').textContent).toBe('2');
  });

  test('a fault in a template is reported once', () => {
    const { vm, takeCodes } = render(
      '<ul bind:items="rows"><template><li bind:text="nmae" bind:title="{"></li></template></ul>',
      { rows: [{ name: 1 }, { name: 2 }] },
    );
    vm.rows.push({ name: 3 });
    expect(takeCodes().sort()).toEqual(['path-not-found', 'syntax']);
  });

  test('they go to the console if onDiagnostic is absent or throws', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => error.mockRestore());
    for (const onDiagnostic of [undefined, () => JSON.parse('{')])
      mount(parse('<p bind:text="nope"></p>'), {}, { onDiagnostic });
    expect(error.mock.calls.map(([line]) => line.slice(0, 25))).toEqual(
      Array(2).fill('[bindloom] path-not-found'),
    );
  });

  test('inspect shows each step and stage, and why there is no value', () => {
    const text = 'user.name | upper, StringFormat=Hi {0}, FallbackValue=Nobody';
    const { $, vm } = render(`<p bind:text="${text}"></p>`, { user: { name: 'Ada' } });
    expect(inspect($('p'))).toMatchObject([
      {
        target: 'text',
        text,
        mode: 'OneWay',
        status: 'active',
        steps: [{ name: '(context)' }, { name: 'user' }, { name: 'name', value: 'Ada' }],
        stages: [
          { name: 'upper', value: 'ADA' },
          { name: 'StringFormat', value: 'Hi ADA' },
        ],
        value: 'Hi ADA',
      },
    ]);
    vm.user = null;
    expect(inspect($('p'))).toMatchObject([
      { status: 'fallback', value: 'Nobody', reason: '`user` is null.' },
    ]);
    vm.user = new Promise(() => {});
    bind($('p'), 'text', 'user');
    expect(inspect($('p'))).toMatchObject([{ status: 'pending' }]);
  });
});

test.each([
  ['a misspelt option', '<p></p>', { cultur: 'de', mine: 1 }, 'syntax', 'Did you mean `culture`?'],
  ['a method shown as text', '<p bind:text="total"></p>', {}, 'conversion-failed', 'Make it a getter.'],
  [
    'virtual items that were not asked for',
    '<ul bind:virtual-items="list"></ul>',
    {},
    'unknown-target',
    'targets: { virtualItems }',
  ],
])('%s is reported with its mend', (_, html, options, code, mend) => {
  const { root, takeDiagnostics } = render(html, { list: [], total() {} }, options);
  expect(takeDiagnostics()).toMatchObject([{ code, message: expect.stringContaining(mend) }]);
  expect(root.textContent).toBe('');
});
