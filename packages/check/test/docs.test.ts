// @vitest-environment node
import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { htmlData } from '../scripts/html-data.js';
import { runCommand } from '../src/command.js';
import { folders, repository, timeout } from './support.js';

const manual = readFileSync(join(repository, 'docs/reference/check.md'), 'utf8');
const write = folders();

test("the manual's example prints what it says", { timeout }, () => {
  const block = (language) => manual.split(`\`\`\`${language}\n`)[1].split('\n```')[0];
  const folder = write({ 'shop.ts': block('ts'), 'shop.html': block('html') });
  expect(runCommand([folder]).output.replace(folder + sep, '')).toBe(block('text'));
});

test('the custom data for VS Code names what can be bound, and describes it', { timeout }, async () => {
  const { version, globalAttributes } = await htmlData();
  const described = Object.fromEntries(
    globalAttributes.map(({ name, description }) => [name, description?.value]),
  );
  expect(version).toBe(1.1);
  for (const name of [
    'text',
    'class',
    'class.',
    'on.',
    'selected-item',
    'virtual-items',
    'if',
    'type',
    'when',
    'control',
    'inputs',
    'is',
    'animate.enter',
    'animate.leave',
  ])
    expect(described[`bind:${name}`], name).toMatch(/\w+ \w+/);
  expect(described).not.toHaveProperty('bind:errors');
});
