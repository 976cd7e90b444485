import { format } from 'prettier';
import { expect, test } from 'vitest';
import { render } from '../../../test/support/render.js';

const clean = `<p bind:text="{MultiBinding größe, 名前, StringFormat='{0:N1} & {1}'}" bind:class="look | choose:'on;off'"></p>
<p bind:style.color="größe | thresholds:'80:green;50:gold;red'" bind:text="café, StringFormat=It is {0}, FallbackValue='none'"></p>
<ul bind:items="items"><template><li bind:text='., StringFormat="No. {0}"'></li></template></ul>`;

function shown(html) {
  const { $$ } = render(
    html,
    { größe: 60, 名前: '太郎', café: 'open', look: true, items: [1, 2] },
    { culture: 'en' },
  );
  return $$('p, li').map(({ textContent, className, style }) => `${textContent}|${className}|${style.color}`);
}

const wrapped = clean.replaceAll(', ', ',\n\t\t').replaceAll(' | ', '\n    | ').replace('It is', 'It\n  is');

test.each([
  ['as written', clean],
  ['wrapped, with tabs', wrapped],
  ['with CRLF', wrapped.replaceAll('\n', '\r\n')],
  ['with upper-case names', clean.replace(/bind:[a-z.]+/g, (name) => name.toUpperCase())],
  ['with no-break spaces', clean.replaceAll(' | ', '\u00a0|\u00a0')],
  [
    'with entities',
    clean.replace('&', '&amp;').replace(/[^\0-\x7f]/g, (letter) => `&#${letter.charCodeAt(0)};`),
  ],
  ['after Prettier', format(clean, { parser: 'html', printWidth: 40, useTabs: true, endOfLine: 'crlf' })],
])('HTML %s binds the same', async (_, html) => {
  expect(shown(await html)).toEqual(['60.0 & 太郎|on|', 'It is open||gold', 'No. 1||', 'No. 2||']);
});

test.each([
  ['<p bind:text=“name”></p>', 'curly'],
  ['<p bind:text="name, StringFormat=‘Hi, {0}’"></p>', 'curly'],
  [`<p bind:text="name, StringFormat='Hi {0}’"></p>`, 'curly'],
  ['<p bind:text="name | choose:„a;b“"></p>', 'curly'],
  ['<p bind:text="name[‘a’]"></p>', 'curly'],
  ['<p bind:text="name\u200b"></p>', 'U+200B'],
])('%s gets a message that names the character', (html, cause) => {
  expect(render(html, { name: 'Ada' }).takeDiagnostics()).toMatchObject([
    { code: 'syntax', message: expect.stringContaining(cause) },
  ]);
});
