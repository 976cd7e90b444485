// Builds each contestant, serves it on loopback, and opens it in a browser context of its own.
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { transformAsync } from '@babel/core';
import puppeteer from 'puppeteer-core';
import { build } from 'rolldown';
import { compileTemplate, parse } from 'vue/compiler-sfc';
import { sourceOptions } from '../../scripts/build/bundling.js';
import { production } from '../../scripts/build/production.js';
import { chromeArguments, ensureProgram, withoutIdleWork } from '../../scripts/lib/programs.js';
import { root } from '../../scripts/lib/workspace.js';

const pageOf = (markup, after = '') => `<!doctype html><html lang="en-US"><meta charset="utf-8">
<style>td { padding: 2px 8px } .on { background: gold }</style><body>${markup}
<script type="module" src="main.js"></script><script type="module">${after}</script>`;

function entryOf(suite, file) {
  const driver = `drive${suite[0].toUpperCase()}${suite.slice(1)}`;
  return `
    import { ${driver} } from ${JSON.stringify(join(root, `bench/${suite}/driver.js`))};
    import contestant from ${JSON.stringify(join(root, 'bench', suite, file))};
    globalThis.driver = ${driver}(contestant);`;
}

const define = {
  'process.env.NODE_ENV': '"production"',
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

/** With a `checkout`, `bindloom` is the package that is built there. */
async function bundle(entry, minify, checkout, isDevelopment) {
  const input = join(root, 'bench/entry.js');
  const plugin = {
    name: 'bench',
    resolveId(id) {
      if (id === 'bindloom' && checkout) return resolve(checkout, 'dist/bindloom.js');
      return id === input ? id : null;
    },
    load: (id) => (id === input ? entry : null),
    transform(code, id) {
      if (id.endsWith('.vue'))
        return compileTemplate({
          source: parse(code).descriptor.template.content,
          filename: id,
          id,
          isProd: true,
        }).code;
      return id.endsWith('.jsx')
        ? transformAsync(code, { presets: ['solid'], cwd: root }).then((result) => result.code)
        : null;
    },
  };
  const { output } = await build({
    ...sourceOptions,
    onLog() {},
    platform: 'browser',
    moduleTypes: { '.vue': 'js' },
    transform: { ...sourceOptions.transform, define },
    input,
    // The development build needs the hooks that `production` takes out.
    plugins: isDevelopment ? [plugin] : [plugin, production],
    write: false,
    output: { minify },
  });
  return output[0].code;
}

export async function startSession({ minify, beside }) {
  const files = new Map();
  const server = createServer(({ url }, response) => {
    // Isolation makes performance.now() precise to 5 µs.
    response.writeHead(200, {
      'content-type': url.endsWith('.js') ? 'text/javascript; charset=utf-8' : 'text/html',
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(files.get(url) ?? pageOf(''));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await puppeteer.launch({
    executablePath: await ensureProgram('chrome'),
    args: [...chromeArguments, ...withoutIdleWork, '--js-flags=--expose-gc'],
    protocolTimeout: 600_000,
  });

  async function newPage(folder, slowdown = 1) {
    const page = await (await browser.createBrowserContext()).newPage();
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => /error|warn/.test(message.type()) && problems.push(message.text()));
    const origin = `http://127.0.0.1:${server.address().port}`;
    if (slowdown > 1) {
      // An empty page first, so that starting the browser's process is no part of the time.
      await page.goto(`${origin}/blank/`);
      await new Promise((resolve) => setTimeout(resolve, 500));
      await page.emulateCPUThrottling(slowdown);
    }
    await page.goto(origin + folder);
    return { page, problems };
  }

  return {
    version: await browser.version(),
    beside,
    bundle: (entry) => bundle(entry, minify),
    /** Loads a page once, with nothing cached and the CPU slowed. `after` runs last, and sets `started`. */
    async visit(markup, script, after) {
      files.set('/cold/', pageOf(markup, after)).set('/cold/main.js', script);
      files.set('/blank/', '<!doctype html>');
      const { page, problems } = await newPage('/cold/', 4);
      const started = await page.evaluate(() => globalThis.started);
      await page.browserContext().close();
      return problems.length ? problems.join('\n') : started;
    },
    async open(suite, file, { checkout, isDevelopment } = {}) {
      const folder = `/${suite}/${file}/${checkout === beside && checkout ? 'beside/' : ''}`;
      if (!files.has(`${folder}main.js`))
        files.set(`${folder}main.js`, await bundle(entryOf(suite, file), minify, checkout, isDevelopment));
      const { page, problems } = await newPage(folder);
      const devtools = await page.createCDPSession();
      return {
        devtools,
        async call(method, ...parameters) {
          const result = await page.evaluate(
            (name, list) => globalThis.driver[name](...list),
            method,
            parameters,
          );
          if (problems.length) throw new Error(`${file}: ${problems.join('\n')}`);
          return result;
        },
        async heap() {
          await devtools.send('HeapProfiler.collectGarbage');
          await devtools.send('HeapProfiler.collectGarbage');
          return (await devtools.send('Runtime.getHeapUsage')).usedSize;
        },
        close: () => page.browserContext().close(),
      };
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
