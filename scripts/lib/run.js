import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { readJson, root } from './workspace.js';

/** The first two arguments of `spawn`, and its `shell` option, for a command on any system. */
export function portable(command, args) {
  // On Windows npm and npx are batch files, which only a shell can start.
  if (process.platform !== 'win32' || !['npm', 'npx'].includes(command))
    return { command, args, shell: false };
  return { command: [command, ...args.map((arg) => `"${arg}"`)].join(' '), args: [], shell: true };
}

/** Runs a command, by default in the repository's folder. If it fails, this process ends with its status. */
export function run(name, parameters, env = {}, cwd = root) {
  const { command, args, shell } = portable(name, parameters);
  const options = { cwd, stdio: 'inherit', shell, env: { ...process.env, ...env } };
  const { status, error } = spawnSync(command, args, options);
  if (error) console.error(`Could not run ${name}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs npm scripts side by side. If any fails, this process ends once all have. */
export async function runScriptsTogether(names) {
  const statuses = await Promise.all(
    names.map((name) => {
      const { command, args, shell } = portable('npm', ['run', name]);
      const child = spawn(command, args, { cwd: root, stdio: 'inherit', shell });
      return new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
    }),
  );
  if (statuses.some((status) => status !== 0)) process.exit(1);
}

/** The script behind a command of an installed package. */
export function toolPath(packageName, command = packageName) {
  const folder = join(root, 'node_modules', packageName);
  return join(folder, readJson(folder, 'package.json').bin[command]);
}

/** Runs a script with this Node. */
export function runNode(script, args = [], env = {}) {
  run(process.execPath, [script, ...args], env);
}

/** Runs some of Vitest's projects, with this script's own arguments. */
export function runTests(projects, env) {
  const flags = projects.map((name) => `--project=${name}`);
  runNode(toolPath('vitest'), ['run', ...flags, ...process.argv.slice(2)], env);
}
