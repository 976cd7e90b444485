import { defineConfig } from 'vite';
import { sourceAliases } from '../scripts/workspace.js';

export default defineConfig({
  base: './',
  resolve: { alias: sourceAliases() },
  server: { host: '127.0.0.1' },
  build: { target: 'es2022' },
});
