import { describe, expect, test } from 'vitest';
import { render } from '../../../../test/support/render.js';

const script = 'javascript:void 0';
const markup = '<i class="injected"></i>';

function type(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

describe.each([
  '<a bind:href="v"></a>',
  '<a bind:ATTR.HREF="v"></a>',
  '<a bind:href="none, FallbackValue={Binding v}"></a>',
  '<a bind:href="nothing, TargetNullValue={Binding v}"></a>',
  '<a bind:href="v, StringFormat={0}"></a>',
  '<area bind:href="v">',
  '<form bind:action="v"></form>',
  '<button bind:form-action="v"></button>',
  '<iframe bind:src="v"></iframe>',
  '<object bind:data="v"></object>',
  '<embed bind:src="v">',
  '<svg><a bind:href="v"></a></svg>',
  '<svg><a bind:attr.h-ref="v"></a></svg>',
  '<svg><a bind:attr.xlink:href="v"></a></svg>',
  '<svg><a><set attributeName="href" bind:to="v"></set></a></svg>',
  '<svg><a><animate attributeName="href" bind:values="v, StringFormat=a;{0}"></animate></a></svg>',
  '<math bind:attr.href="v"></math>',
])('%s', (html) => {
  test('refuses a javascript: URL however it is spelt', () => {
    const spellings = [
      script,
      ' \0\x1fJaVa\tScr\r\nipt:void 0',
      new URL(script),
      [script],
      { toString: () => script },
    ];
    for (const v of spellings) {
      const { root, takeCodes } = render(html, { v, nothing: null });
      expect(takeCodes()).toEqual(['unsafe']);
      expect(root.innerHTML).not.toContain('void');
    }
  });
});

test.each([
  '<p bind:html="v"></p>',
  '<p bind:innerHTML="v"></p>',
  '<p bind:outer-html="v"></p>',
  '<p bind:html="none, FallbackValue={Binding v}"></p>',
  '<iframe bind:srcdoc="v"></iframe>',
  '<iframe bind:attr.srcdoc="v"></iframe>',
  '<p bind:onclick="v"></p>',
  '<p bind:attr.onclick="v"></p>',
  '<svg bind:attr.onload="v"></svg>',
  '<x-later bind:onclick="v"></x-later>',
  '<script bind:text="v"></script>',
  '<script bind:text-content="v"></script>',
  '<script bind:inner-text="v"></script>',
  '<script bind:src="v"></script>',
  '<script bind:content="v"></script>',
  '<script contenteditable bind:value="v"></script>',
  '<svg><script bind:text="v"></script></svg>',
  '<svg><script bind:href="v"></script></svg>',
  '<base bind:href="v">',
  '<a href="javascript:0" bind:search="v"></a>',
  '<p bind:attr.bind:text="v"></p>',
])('%s refuses text', (html) => {
  const { root, takeCodes } = render(html, { v: markup });
  expect(takeCodes()).toEqual(['unsafe']);
  expect(root.innerHTML).not.toContain('injected');
});

test.each([
  ['href', script],
  ['innerHTML', markup],
  ['outerHTML', markup],
  ['onclick', markup],
])('an edit cannot reach %s through a bound key', (key, text) => {
  const { $, root } = render('<a id="a"></a><input bind:value="#a[{Binding key}]">', { key });
  type($('input'), text);
  expect($('input').validity.customError).toBe(true);
  expect(root.innerHTML).not.toMatch(/void|injected/);
});

test.each([
  '__proto__.polluted',
  'constructor.prototype.polluted',
  'list[constructor]',
  'hasOwnProperty.call',
  'list.map.name',
  'link.ownerDocument.title',
  'link.attributes.href.value',
  'link.insertAdjacentHTML',
  'page.title',
  'top.name',
  '$self.title',
  '#a.title',
])('the bound path %s is refused both ways', (path) => {
  const link = Object.assign(document.createElement('a'), { href: '/' });
  const vm = { path, list: [], link, page: document, top: window };
  const { $, takeCodes } = render('<input id="a" bind:value="Path={Binding path}">', vm);
  type($('input'), 'typed');
  expect(takeCodes()).toEqual(['unsafe']);
  const reachable = [
    {}.polluted,
    Object.prototype.hasOwnProperty.call,
    link.getAttribute('href'),
    document.title,
    window.name,
    $('input').title,
  ];
  expect(reachable).not.toContain('typed');
});

test('a bound key cannot pick the method of an element as a handler', () => {
  const { $, root, takeCodes } = render(
    '<p bind:on.click="$self[{Binding name}]" bind:command-parameter="markup"></p>',
    { name: 'setHTMLUnsafe', markup },
  );
  $('p').click();
  expect([takeCodes(), root.querySelector('.injected')]).toEqual([['unsafe'], null]);
});

test('bound keys still reach a member of an element, a method of a view model and a class in a table', () => {
  class Counter {
    count = 0;
    member = 'title';
    action = 'add';
    kinds = { add: Counter };
    add() {
      this.count++;
    }
  }
  const { $, vm } = render(
    `<p title="T" bind:text="$self[{Binding member}]" bind:on.click="[{Binding action}]"></p>
    <b bind:text="kinds[{Binding action}].name"></b>`,
    new Counter(),
  );
  $('p').click();
  expect([$('p').textContent, vm.count, $('b').textContent]).toEqual(['T', 1, 'Counter']);
});
