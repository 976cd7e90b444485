import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/lib/workspace.js';
import projects from './vitest.workspace.ts';

export default defineConfig({
  resolve: { alias: sourceAliases() },
  test: {
    projects,
    restoreMocks: true,
    unstubEnvs: true,
    // Vitest would leave a core free, which on a small machine is half of it.
    maxWorkers: availableParallelism(),
  },
});
