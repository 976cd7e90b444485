// Installs the locked dependencies with the pinned pnpm. Needs nothing but Node and npm.
import { run } from './lib/run.js';
import { readJson, root } from './lib/workspace.js';

const [major, minor] = process.versions.node.split('.').map(Number);
if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22)) {
  console.error(`Bindloom's tools need Node 20.19, 22.12 or later. This is Node ${process.versions.node}.`);
  process.exit(1);
}

run('npx', [
  '--yes',
  '--prefer-offline',
  readJson(root, 'package.json').packageManager,
  'install',
  '--frozen-lockfile',
  // Whatever NODE_ENV says: every tool is a development dependency.
  '--prod=false',
  // The only script is the root's `prepare` build, and the playground and the tests run from source.
  '--ignore-scripts',
  // A node_modules left by another installer is replaced without a question.
  '--config.confirmModulesPurge=false',
  // Nothing is done while the manifests and the lockfile are as they were at the last install.
  '--config.optimisticRepeatInstall=true',
  '--config.updateNotifier=false',
]);
