import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import projects from './vitest.workspace.ts';

const { paths } = JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions;
const alias = Object.keys(paths).map((name) => ({ find: new RegExp(`^${name}$`), replacement: resolve(paths[name][0]) }));

export default defineConfig({ resolve: { alias }, test: { projects } });
