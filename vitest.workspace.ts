import { playwright } from '@vitest/browser-playwright';
import { defaultExclude, type TestProjectInlineConfiguration } from 'vitest/config';
import { chromeArguments, findProgram } from './scripts/lib/programs.js';
import { imeCommands } from './test/support/ime-commands.js';
import { providerFor } from './test/support/provider/provider.js';

const setupFiles = ['test/support/fail-on-problems.js'];
const browserName = (process.env.PAGE_BROWSER ?? 'chrome') as 'chrome' | 'firefox' | 'webkit';
const inChromium = browserName === 'chrome';
// Only Chromium's protocol can force a garbage collection or drive an input method.
const otherBrowsers = inChromium ? [] : ['**/*.chromium.*'];
// These need something that WebKitGTK or its driver lacks.
if (browserName === 'webkit') otherBrowsers.push('**/*.no-webkit.*');
// Limits that only a hang reaches, even on a busy machine. A test that passes never waits for them.
const patience = { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 15_000 } } };
const devTests = 'packages/dev/test/**/*.browser.test.ts';
const executablePath = inChromium ? await findProgram('chrome') : undefined;

// Vitest gives the browser projects workers of their own. They go first, or twice as many workers would share the cores.
const first = { sequence: { groupOrder: 0 } };

const browser = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  connectTimeout: 180_000,
  provider: inChromium
    ? playwright({
        launchOptions: { executablePath, args: chromeArguments },
        contextOptions: { locale: 'en-US' },
      })
    : providerFor(browserName),
  instances: [{ browser: inChromium ? 'chromium' : browserName }],
  commands: imeCommands,
});

const projects: TestProjectInlineConfiguration['test'][] = [
  {
    name: 'unit',
    environment: 'happy-dom',
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: [...defaultExclude, '**/*.{browser,page,kit,linked,install}.test.ts'],
    setupFiles,
    // Files share a worker, and so the library, the document and the compiler are loaded once.
    isolate: false,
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
    exclude: [...defaultExclude, ...otherBrowsers, devTests],
    setupFiles,
    browser: browser(),
    ...first,
    // Files share a frame, and so the library is loaded once.
    isolate: false,
  },
  // The development build changes the engine for good, so its tests cannot share that frame.
  { name: 'browser-dev', include: [devTests], setupFiles, browser: browser(), ...first },
  {
    name: 'page',
    include: ['playground/test/**/*.test.ts', 'packages/*/test/**/*.page.test.ts', 'test/**/*.page.test.ts'],
    exclude: [...defaultExclude, ...otherBrowsers],
    setupFiles,
    // Files share a worker, and so its browser.
    isolate: false,
  },
  { name: 'kits', include: ['test/kits/*.kit.test.ts'], setupFiles, isolate: false },
  {
    // These need `dist`, which `npm run test:package` builds first.
    name: 'linked',
    include: [
      'playground/test/{applications,converters,examples,forms,lists,selection,start-here,templates,views}.test.ts',
      'packages/*/test/**/*.linked.test.ts',
      'test/**/*.linked.test.ts',
    ],
    env: { LINKED: 'yes' },
    setupFiles,
    isolate: false,
  },
  {
    name: 'install',
    include: ['packages/*/test/**/*.install.test.ts', 'test/**/*.install.test.ts'],
    setupFiles,
    // Last, so that installing does not starve the tests that wait on a browser.
    sequence: { groupOrder: 2 },
    testTimeout: 600_000,
    hookTimeout: 1_800_000,
  },
];

export default projects.map((test) => ({
  extends: true,
  test: { ...patience, sequence: { groupOrder: 1 }, ...test },
  // Found late, a dependency would make Vite reload the browser in the middle of a test.
  optimizeDeps: {
    include: [
      '@preact/signals-core',
      '@vitest/browser/locators',
      'fast-check',
      'temporal-polyfill/full',
      'valibot',
      'zod',
    ],
  },
}));
