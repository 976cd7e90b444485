import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { runCommand } from '../src/command.js';

export const repository = join(import.meta.dirname, '../../..');

/** A check starts a compiler, which takes seconds on a busy machine. */
export const timeout = 120_000;

/** Lets a project in another folder import `bindloom` from source. */
export const tsconfig = JSON.stringify({ extends: join(repository, 'tsconfig.json'), include: ['.'] });

/** Gives a function that writes files into a new folder, which lasts until the test file ends. */
export function folders() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'bindloom-check-')));
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));
  return (files) => {
    const folder = mkdtempSync(join(scratch, 'app-'));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return folder;
  };
}

export function findingsIn(...args) {
  const { output, error } = runCommand(['--format', 'json', ...args]);
  if (error) throw new Error(error);
  return JSON.parse(output);
}

/** `‹code›` marks where a finding is expected; `‹›` is short for `‹path-not-found›`. */
const mark = /‹([\w-]*)›/g;

export function withoutMarks(html) {
  return html.replace(mark, '');
}

export function marksIn(html) {
  return Array.from(html.matchAll(mark), ({ 1: code, index }) => {
    const lines = withoutMarks(html.slice(0, index)).split(/\r\n?|\n/);
    return `${lines.length}:${lines.at(-1).length + 1} ${code || 'path-not-found'}`;
  });
}

export function placesOf(findings) {
  return findings.map(({ line, column, code }) => `${line}:${column} ${code}`);
}

/** One test for each page, which must give the findings that are marked in it and no others. */
export function testPages(modules, pages, wrap = (html) => html) {
  const write = folders();
  const cases = Object.entries(pages).map(([title, html], index) => ({
    title,
    html: wrap(html),
    file: `${index}.html`,
  }));
  let findings = [];
  beforeAll(() => {
    const files = Object.fromEntries(cases.map(({ file, html }) => [file, withoutMarks(html)]));
    findings = findingsIn(write({ 'tsconfig.json': tsconfig, ...modules, ...files }));
  }, timeout);
  for (const { title, html, file } of cases) {
    test(title, () => {
      const own = findings.filter((finding) => basename(finding.file) === file);
      expect(placesOf(own), own.map(({ message }) => message).join('\n')).toEqual(marksIn(html));
    });
  }
}
