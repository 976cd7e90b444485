import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/workspace.js';
import { describe, expect, test } from '../../test/support/page.js';

const folder = join(root, 'playground/examples');
const names = readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
  entry.isDirectory() ? entry.name : [],
);

describe.each(names)('%s', (name) => {
  const read = (file) => readFileSync(join(folder, name, file), 'utf8');

  test('is described, and imports only from bindloom', () => {
    const text = expect.stringMatching(/\S/);
    expect(JSON.parse(read('example.json'))).toEqual({ title: text, topic: text, description: text });
    const imports = read('view-model.js').matchAll(/^import\s[^'"]*['"](.+?)['"]/gm);
    expect([...imports].map(([, from]) => from).filter((from) => from !== 'bindloom')).toEqual([]);
  });

  test('opens without a problem', async ({ page }) => {
    await page.openExample(name);
    expect(await page.takeProblems()).toEqual([]);
  });
});
