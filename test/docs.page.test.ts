import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/lib/workspace.js';
import { findExamples, manualPages, runExample } from './support/doc-examples.js';
import { describe, expect, test } from './support/page.js';

const examplesOf = (file) =>
  findExamples(readFileSync(join(root, file), 'utf8')).map((example) => ({ ...example, file }));

const current = manualPages.flatMap(examplesOf);
/** A fixture has a `##` section for each page, since two pages may serve files of one name. */
function releasedIn(name) {
  const pages = readFileSync(join(root, 'test/fixtures', name), 'utf8').split(/^(?=## )/m);
  return pages.flatMap((page) =>
    findExamples(page).map((example) => ({ ...example, file: `${name} ${page.split('\n')[0]}` })),
  );
}

// One that the manual still has, word for word, need not run twice.
const sourceOf = ({ html, js, files }) => JSON.stringify([html, js, files]);
const released = ['released-manual.md', 'released-manual-2.md']
  .flatMap(releasedIn)
  .filter((old) => !current.some((example) => sourceOf(example) === sourceOf(old)));

for (const example of [...current, ...released]) {
  test(`${example.file}:${example.line}`, ({ page }) => runExample(page, example));
}

describe('the conventions', () => {
  const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n\n`;

  test('html joins the js that follows it directly, and runs alone only with a script', () => {
    const markdown = [
      fence('html', '<p>'),
      fence('js', 'paired'),
      fence('html', '<b>'),
      'Prose.\n\n',
      fence('js', 'alone'),
      fence('html', '<script type="module"></script>'),
      fence('ts', 'not run'),
    ];
    expect(findExamples(markdown.join(''))).toEqual([
      { line: 5, html: '<p>\n', js: 'paired\n' },
      { line: 15, html: '', js: 'alone\n' },
      { line: 19, html: '<script type="module"></script>\n' },
    ]);
  });

  test('a block that names a file is served to the examples, and not run', async ({ page }) => {
    const markdown =
      fence('js', "(await import('/two.js')).default; // → 2") +
      fence('js file=/two.js', 'export default 2;');
    const examples = findExamples(markdown);
    expect(examples).toHaveLength(1);
    await runExample(page, examples[0]);
  });

  test('a stated value is compared as it is at that line', async ({ page }) => {
    const js = 'const list = [1];\nlist; // → [1]\nlist.push({ a: 2n });\nlist; // → [1, { a: 2n }]';
    await runExample(page, { html: '', js });
  });

  test.for([
    ['a wrong value', '1 + 1; // → 3', /1 \+ 1/],
    ['a wrong type', "2; // → '2'", /expected 2/],
    ['undefined for null', 'undefined; // → null', /null/],
    ['a wrong item of a set', 'new Set([1]); // → new Set([2])', /Set/],
    ['a line that never runs', 'if (false) {\n1; // → 1\n}', /never ran/],
    ['a malformed line', '1 // → 1', /Not of the form/],
    ['a throw', "throw new Error('broken')", /broken/],
  ])('%s fails', async ([, js, message], { page }) => {
    await expect(runExample(page, { html: '', js }, 500)).rejects.toThrow(message);
  });

  test('values are also compared in the script of a page', async ({ page }) => {
    const html = '<script type="module">\n1 + 1; // → 3\n</script>';
    await expect(runExample(page, { html })).rejects.toThrow(/expected 2/);
  });
});
