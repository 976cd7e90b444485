import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/workspace.js';
import projects from './vitest.workspace.ts';

export default defineConfig({
  resolve: { alias: sourceAliases() },
  test: { projects, restoreMocks: true },
});
