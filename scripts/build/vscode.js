// Writes the VS Code extension to packages/vscode/dist/bindloom.vsix.
import '../setup.js';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../lib/run.js';
import { readJson, root } from '../lib/workspace.js';

// Only now is it installed.
const { build } = await import('rolldown');
const source = join(root, 'packages/vscode');
const dist = join(source, 'dist');
const { version } = readJson(root, 'package.json');

rmSync(dist, { recursive: true, force: true });
await build({
  input: join(source, 'src/extension.ts'),
  platform: 'node',
  external: ['vscode'],
  output: { file: join(dist, 'extension.cjs'), format: 'cjs' },
});
writeFileSync(join(dist, 'package.json'), JSON.stringify({ ...readJson(source, 'manifest.json'), version }));
copyFileSync(join(source, 'grammar.json'), join(dist, 'grammar.json'));
copyFileSync(join(root, 'LICENSE'), join(dist, 'LICENSE'));
const flags = ['--no-dependencies', '--allow-missing-repository', '--out', 'bindloom.vsix'];
run('npx', ['--yes', '@vscode/vsce@3.6.0', 'package', ...flags], {}, dist);
