import { playwright } from '@vitest/browser-playwright';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { chromeArguments, findBrowser } from './scripts/browsers.js';
import { imeCommands } from './test/support/ime-commands.js';

const setupFiles = ['test/support/fail-on-problems.js'];

const projects: TestProjectInlineConfiguration['test'][] = [
  {
    name: 'unit',
    environment: 'happy-dom',
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: ['**/*.{browser,page,install}.test.ts'],
    setupFiles,
  },
  {
    name: 'types',
    include: [],
    typecheck: {
      enabled: true,
      only: true,
      include: ['packages/*/test/**/*.test-d.ts', 'test/**/*.test-d.ts'],
      tsconfig: 'test/tsconfig.json',
    },
  },
  {
    name: 'browser',
    include: ['packages/*/test/**/*.browser.test.ts', 'test/**/*.browser.test.ts'],
    setupFiles,
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright({
        launchOptions: { executablePath: await findBrowser('chrome'), args: chromeArguments },
        contextOptions: { locale: 'en-US' },
      }),
      instances: [{ browser: 'chromium' }],
      commands: imeCommands,
    },
  },
  {
    name: 'page',
    include: ['playground/test/**/*.test.ts', 'packages/*/test/**/*.page.test.ts', 'test/**/*.page.test.ts'],
    setupFiles,
    // Files share a worker, and so its browser. Each test has a page of its own.
    isolate: false,
    testTimeout: 60_000,
    expect: { poll: { timeout: 5_000 } },
  },
  {
    name: 'install',
    include: ['test/**/*.install.test.ts'],
    setupFiles,
    // Last, so that installing does not starve the tests that wait on a browser.
    sequence: { groupOrder: 1 },
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
];

export default projects.map((test) => ({
  extends: true,
  test,
  // Found late, a dependency would make Vite reload the browser in the middle of a test.
  optimizeDeps: { include: ['@preact/signals-core', 'fast-check', 'valibot', 'zod'] },
}));
