import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect } from 'vitest';
import { root } from '../../scripts/lib/workspace.js';

/** The README and every page in `docs`, as paths from the repository's root. */
export const manualPages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];

const tokensOf = (markdown) => new MarkdownIt({ html: true }).parse(markdown, {});
const fileOf = (token) => /\sfile=(\S+)/.exec(token.info)?.[1];
const languageOf = (token) =>
  token?.type === 'fence' && !fileOf(token) ? token.info.trim().split(/\s/)[0] : undefined;
const isScript = (token) => ['js', 'javascript'].includes(languageOf(token));

/** The blocks of a Markdown text that are marked `file=PATH`, each as `[path, content]`. */
export function findFiles(markdown) {
  return tokensOf(markdown)
    .filter(fileOf)
    .map((token) => [fileOf(token), token.content]);
}

/** The examples of a Markdown text, each `{ line, html, js?, files? }`. See docs/contributing/development.md. */
export function findExamples(markdown) {
  const tokens = tokensOf(markdown);
  const files = findFiles(markdown);
  return tokens
    .flatMap((token, index) => {
      const { content, map } = token;
      const before = tokens[index - 1];
      if (isScript(token)) {
        return { line: map[0] + 1, html: languageOf(before) === 'html' ? before.content : '', js: content };
      }
      const isPage =
        languageOf(token) === 'html' && !isScript(tokens[index + 1]) && /<script\b/i.test(content);
      return isPage ? { line: map[0] + 1, html: content } : [];
    })
    .map((example) => (files.length ? { ...example, files } : example));
}

/** Runs in the page. Copies a value as it is now, in a form that survives the way to the test. */
function snapshot(value) {
  if (['string', 'boolean'].includes(typeof value) || value === null) return value;
  if (Number.isFinite(value)) return value;
  if (typeof value !== 'object') return { $type: typeof value, text: String(value) };
  if (Array.isArray(value)) return Array.from(value, (item) => snapshot(item));
  if (value instanceof Date) return { $type: 'Date', time: String(value.getTime()) };
  if (value instanceof Node) return { $type: 'Node', html: value.outerHTML ?? value.textContent };
  if (Symbol.iterator in value) return { $type: value.constructor.name, items: snapshot([...value]) };
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, snapshot(item)]));
}

const recorder = `<script>
  ${snapshot}
  window.docResults = {};
  window.docCheck = (index, actual, stated) => (docResults[index] ??= []).push([actual, stated].map((v) => snapshot(v)));
</script>`;

/** Turns each line `expression; // → value` into a call that records both, and adds the line to `claims`. */
function recordClaims(code, claims) {
  return code.replace(/^.*\/\/\s*→.*$/gm, (line) => {
    const [, expression, value] = line.match(/^(.+);\s*\/\/\s*→(.+)$/) ?? [];
    if (!expression) throw new Error(`Not of the form "expression; // → value": ${line}`);
    return `docCheck(${claims.push(line.trim()) - 1}, (${expression}), (${value}\n));`;
  });
}

/** Runs an example, and throws unless each of its claims is reached and holds. */
export async function runExample(page, { html, js, files = [] }, timeout = 15_000) {
  const claims = [];
  for (const [path, content] of files) page.serve(path, content);
  await page.open(recorder + recordClaims(html, claims), js && recordClaims(js, claims));
  const unreached = async () => {
    const results = await page.evaluate('docResults');
    return claims.filter((_, index) => !results[index]);
  };
  await expect.poll(unreached, { timeout, message: 'lines that never ran' }).toEqual([]);
  for (const [index, results] of Object.entries(await page.evaluate('docResults'))) {
    for (const [actual, stated] of results) expect(actual, claims[index]).toEqual(stated);
  }
}
