// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseBinding } from '@bindloom/binding-core/internal';
import { directives } from '@bindloom/dom/internal';
import { expect, test } from 'vitest';
import { findingsIn, folders, repository, timeout, tsconfig } from './support.js';

const examples = join(repository, 'playground/examples');
const write = folders();

test('the playground examples have no findings', { timeout }, () => {
  expect(findingsIn(examples)).toEqual([]);
});

/** The named steps of every path in a syntax tree. A FallbackValue excuses none of them here. */
function stepsIn(node) {
  if (typeof node !== 'object' || !node) return [];
  return node.kind === 'member' ? [node] : Object.values(node).flatMap(stepsIn);
}

/** The page once for each step of each path, with that step misspelt. */
function misspellings(html) {
  return [...html.matchAll(/(?<=\sbind:([^\s=]+)=")[^"]*/g)]
    .filter(([, name]) => !directives.includes(name) && !/^(control|inputs|is|animate\..*)$/.test(name))
    .flatMap(({ 0: text, index }) =>
      stepsIn(parseBinding(text)).map(({ key, end }) => ({
        text,
        word: `${key}q`,
        line: html.slice(0, index + end).split('\n').length,
        html: `${html.slice(0, index + end)}q${html.slice(index + end)}`,
      })),
    );
}

test('at least 95% of misspelt steps in the examples are found, each at its line', { timeout }, () => {
  const files = { 'tsconfig.json': tsconfig };
  const cases = readdirSync(examples).flatMap((example) => {
    const read = (name) => readFileSync(join(examples, example, name), 'utf8');
    files[`${example}/view-model.js`] = read('view-model.js');
    return misspellings(read('view.html')).map((each, index) => ({
      ...each,
      file: `${example}/${index}.html`,
    }));
  });
  for (const { file, html } of cases) files[file] = html;

  const found = new Set(
    findingsIn(write(files)).map(
      ({ file, line, message }) =>
        `${basename(dirname(file))}/${basename(file)}:${line} ${message.split('`')[1]}`,
    ),
  );
  const missed = cases.filter(({ file, line, word }) => !found.has(`${file}:${line} ${word}`));
  const summary = missed.map(({ file, word, text }) => `${file}: ${word} in ${text}`).join('\n');
  expect(cases.length).toBeGreaterThan(300);
  expect(missed.length / cases.length, summary).toBeLessThanOrEqual(0.05);
});
