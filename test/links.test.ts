// @vitest-environment node
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { root } from '../scripts/lib/workspace.js';
import { manualPages } from './support/doc-examples.js';

const readmes = ['packages', 'examples']
  .filter((folder) => existsSync(join(root, folder)))
  .flatMap((folder) =>
    ['.', ...readdirSync(join(root, folder))].map((name) => join(folder, name, 'README.md')),
  )
  .filter((file) => existsSync(join(root, file)));

const tokensOf = (file) => new MarkdownIt({ html: true }).parse(readFileSync(join(root, file), 'utf8'), {});

/** The relative links and images of a page, each with its file as a path from the repository's root. */
const linksOf = (page) =>
  tokensOf(page)
    .flatMap((token) => token.children ?? [])
    .map((token) => token.attrGet('href') ?? token.attrGet('src'))
    .filter((url) => url !== null && !/^[a-z]+:/.test(url))
    .map((url) => {
      const [path, anchor] = url.split('#');
      return { url, file: path ? join(dirname(page), path) : page, anchor };
    });

/** The anchors that GitHub gives the headings of a page. */
const anchorsOf = (page) =>
  tokensOf(page)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map(({ content }) =>
      content
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );

test.for([...manualPages, ...readmes])('the links of %s resolve', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ url }) => url)).toEqual([]);
});

test('the index links every page of the manual', () => {
  const index = join('docs', 'README.md');
  const linked = ['README.md', index, ...linksOf(index).map(({ file }) => file)];
  expect(manualPages.filter((page) => !linked.includes(page))).toEqual([]);
});
