import { describe, expect, test } from 'vitest';
import { render } from '../../../../test/support/render.js';

describe('text in an address', () => {
  const href = (binding, data) => render(`<a bind:href="${binding}"></a>`, data).$('a').getAttribute('href');

  test.for(['r&d', 'a=b#c', 'C++ 100%', 'ü/?', '😀'])('%s stays one query value', (tag) => {
    for (const format of ['/?tag={0}', '/find?a=1&amp;tag={0}&amp;b=2#top'])
      expect(
        new URL(href(`tag, StringFormat='${format}'`, { tag }), 'https://a.test').searchParams.get('tag'),
      ).toBe(tag);
  });

  test.for([
    ["tag, StringFormat='/?tag={0}'", 'r%26d', '/?tag=r%26d'],
    ["tag | urlEncode, StringFormat='/?tag={0}'", '%26', '/?tag=%2526'],
    ["tag, StringFormat='/?tag={0}'", '\ud800', '/?tag=%EF%BF%BD'],
    ["tag, StringFormat='/tags/{0}'", 'a/b', '/tags/a/b'],
    ["tag | urlEncode, StringFormat='/tags/{0}'", 'a/b', '/tags/a%2Fb'],
    ["tag, StringFormat='/?{0}'", 'a=1&b=2', '/?a=1&b=2'],
    ["tag, StringFormat='/?a=1#{0}'", 'x&y', '/?a=1#x&y'],
    ["tag, StringFormat='#/find?q={0}'", 'x&y', '#/find?q=x%26y'],
    ["{MultiBinding tag, tag, StringFormat='{0}?q={1}'}", '/a&b', '/a&b?q=%2Fa%26b'],
  ])('%s with %s', ([binding, tag, expected]) => {
    expect(href(binding, { tag })).toBe(expected);
  });

  test('is encoded in an attribute too, and not in text', () => {
    const { $ } = render(
      `<a bind:attr.href="tag, StringFormat='?q={0}'" bind:text="tag, StringFormat='?q={0}'"></a>`,
      { tag: 'a&b' },
    );
    expect([$('a').getAttribute('href'), $('a').textContent]).toEqual(['?q=a%26b', '?q=a&b']);
  });
});

test.for([
  ['01:30:00', 'h:mm', '1:30', '2:45', '02:45:00'],
  ['1.02:30:00', 'h:mm', '26:30', '49:00', '2.01:00:00'],
  ['-00:00:01.5000000', 's.f', '-1.5', '2.5', '00:00:02.5000000'],
])("duration reads .NET's text %s, and writes the same kind", ([span, format, shown, typed, written]) => {
  const { $, vm } = render(`<input bind:value="span | duration:'${format}'">`, { span });
  expect($('input').value).toBe(shown);
  $('input').value = typed;
  $('input').dispatchEvent(new Event('input'));
  expect(vm.span).toBe(written);
});
