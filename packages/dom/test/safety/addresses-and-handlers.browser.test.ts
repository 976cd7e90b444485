import { describe, expect, test } from 'vitest';
import { render } from '../../../../test/support/render.js';

const parts = ['protocol', 'username', 'password', 'host', 'hostname', 'port', 'pathname', 'search', 'hash'];

describe.each(['a', 'area'])('<%s>', (tag) => {
  test.each(parts)('refuses the %s of a javascript: address', (part) => {
    const v = part === 'port' ? '81' : 'word';
    const { $, takeCodes } = render(
      `<${tag} href="javascript://x/" bind:${part}="v"></${tag}>
      <${tag} id="b" href="javascript://x/"></${tag}><input bind:value="#b.${part}">`,
      { v },
    );
    $('input').value = v;
    $('input').dispatchEvent(new Event('input', { bubbles: true }));
    expect([takeCodes(), $('input').validity.customError]).toEqual([['unsafe'], true]);
    for (const link of [$(tag), $('#b')]) expect(link.getAttribute('href')).toBe('javascript://x/');
  });

  test.each(['bind:host="h" bind:protocol="p"', 'bind:protocol="p" bind:host="h"'])(
    '%s makes no script',
    (bindings) => {
      const { $, takeCodes } = render(`<${tag} href="app://x/" ${bindings}>`, { h: 'y', p: 'javascript' });
      expect([$(tag).getAttribute('href'), takeCodes()]).toEqual([
        expect.stringMatching(/^app:/),
        ['unsafe'],
      ]);
    },
  );
});

test("the page's javascript: scheme is not put back in front of data", () => {
  const html = '<a href="javascript://x/" bind:protocol="scheme.name" bind:href="address"></a>';
  const { $, vm } = render(html, { scheme: null, address: 'app://word/' });
  vm.scheme = { name: 'other' };
  vm.scheme = null;
  expect($('a').getAttribute('href')).not.toMatch(/^javascript/);
});

describe.each(['<p @></p>', '<svg @></svg>', '<math @></math>', '<x-any @></x-any>'])('%s', (html) => {
  const write = (name) => {
    const { root, takeCodes } = render(html.replace('@', `bind:attr.${name}="v"`), { v: 'word' });
    return [root.firstChild.getAttribute(name), takeCodes()];
  };

  test('takes attributes that only begin with "on"', () => {
    for (const name of ['on', 'once', 'one', 'only', 'online', 'onboarding', 'on-sale'])
      expect(write(name), name).toEqual(['word', []]);
  });

  test('refuses every handler', () => {
    const events = 'focusin focusout touchstart animationcancel begin end repeat webkitfullscreenchange';
    const names = events.split(' ').map((event) => `on${event}`);
    for (const tag of ['body', 'video'])
      for (const name in document.createElement(tag)) if (name.startsWith('on')) names.push(name);
    for (const name of names) expect(write(name), name).toEqual([null, ['unsafe']]);
  });
});
