// @vitest-environment node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ensureProgram } from '../../../scripts/lib/programs.js';
import { root } from '../../../scripts/lib/workspace.js';
import { runIn } from '../../../test/support/projects.js';
import { installed } from './support.js';

const { appOf } = installed();

test("Neovim checks, completes and renames with the manual's configuration", async () => {
  const manual = readFileSync(join(root, 'docs/reference/editors.md'), 'utf8');
  const app = appOf({
    'init.lua': /```lua\n([^`]*)```/.exec(manual)[1],
    'session.lua': readFileSync(join(import.meta.dirname, 'neovim-session.lua')),
    'shop.ts': 'export class Shop {\n  /** What the shop is called. */\n  title = "";\n}\n',
    'view.html': '<main bind:type="./shop#Shop">\r\n😀 <p bind:text="titel"></p>\r\n</main>\r\n',
  });
  const flags = ['--headless', '--clean', '-n', '-u', 'init.lua', '-c', 'luafile session.lua'];
  await runIn(app, await ensureProgram('neovim'), ...flags, 'view.html');
  const read = (name) => readFileSync(join(app, name), 'utf8');
  expect(JSON.parse(read('seen.json'))).toEqual({
    underlined: 'titel',
    offered: expect.arrayContaining(['title']),
    hover: expect.stringContaining('What the shop is called.'),
    definedAt: 3,
  });
  expect(read('view.html')).toContain('😀 <p bind:text="heading"></p>\r\n');
  expect(read('shop.ts')).toContain('  heading = "";');
});
