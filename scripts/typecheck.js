// Each package is checked under its own tsconfig.json, which is what keeps the DOM out of those without it.
import { runNode, toolPath } from './run.js';
import { packagesWith, root } from './workspace.js';

for (const folder of [...packagesWith('tsconfig.json'), root]) {
  runNode(toolPath('typescript', 'tsc'), ['--project', folder]);
}
