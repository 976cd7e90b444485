import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { portable } from '../../scripts/lib/run.js';
import { root } from '../../scripts/lib/workspace.js';

// Variables that would point a command back at this checkout, as under `npm test` or in a git hook.
const inherited = /^(npm_(package|lifecycle|config_local_prefix)|git_(dir|index_file|work_tree)|node_path)/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));

/** Runs a command in `cwd` and gives its output. If it fails, the error holds all that it printed. */
export async function runIn(cwd, name, ...parameters) {
  const { command, args, shell } = portable(name, parameters);
  try {
    return (await promisify(execFile)(command, args, { cwd, env, shell })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** Makes `folder` a new git repository that holds the working tree as it is, committed or not. */
export async function copyRepository(folder) {
  const generated = ['.git', 'node_modules', 'dist'];
  cpSync(root, folder, {
    recursive: true,
    filter: (path) => path === root || !generated.includes(basename(path)),
  });
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgSign=false'];
  await runIn(folder, 'git', 'init');
  await runIn(folder, 'git', 'add', '--all');
  await runIn(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-qm', 'Copy');
}

/** Makes an empty project in `folder` and installs these packages into it with npm. */
export async function installInto(folder, ...specifiers) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await runIn(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers);
}
