// Builds each contestant, serves it on loopback, and opens it in a browser context of its own.
import { createServer } from 'node:http';
import { join } from 'node:path';
import { transformAsync } from '@babel/core';
import puppeteer from 'puppeteer-core';
import { build } from 'rolldown';
import { chromeArguments, ensureBrowser } from '../scripts/browsers.js';
import { sourceOptions } from '../scripts/bundling.js';
import { root } from '../scripts/workspace.js';

const html = `<!doctype html><html lang="en-US"><meta charset="utf-8">
<style>td { padding: 2px 8px } .on { background: gold }</style><body><script type="module" src="main.js"></script>`;

async function bundle(suite, file, minify) {
  const driver = suite === 'table' ? 'driveTable' : 'driveForm';
  const entry = `
    import { ${driver} } from ${JSON.stringify(join(root, `bench/page/${suite}.js`))};
    import contestant from ${JSON.stringify(join(root, 'bench', suite, file))};
    globalThis.driver = ${driver}(contestant);`;
  const plugin = {
    name: 'bench',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? entry : null),
    transform: (code, id) =>
      id.endsWith('.jsx')
        ? transformAsync(code, { presets: ['solid'], cwd: root }).then((result) => result.code)
        : null,
  };
  const { output } = await build({
    ...sourceOptions,
    onLog() {},
    platform: 'browser',
    transform: { ...sourceOptions.transform, define: { 'process.env.NODE_ENV': '"production"' } },
    input: 'entry',
    plugins: [plugin],
    write: false,
    output: { minify },
  });
  return output[0].code;
}

export async function startSession({ minify }) {
  const scripts = new Map();
  const server = createServer(({ url }, response) => {
    const script = scripts.get(url);
    // Isolation makes performance.now() precise to 5 µs.
    response.writeHead(200, {
      'content-type': script ? 'text/javascript; charset=utf-8' : 'text/html',
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(script ?? html);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await puppeteer.launch({
    executablePath: await ensureBrowser('chrome'),
    args: [...chromeArguments, '--js-flags=--expose-gc'],
    protocolTimeout: 600_000,
  });

  return {
    version: await browser.version(),
    async open(suite, file) {
      const folder = `/${suite}/${file}/`;
      if (!scripts.has(`${folder}main.js`))
        scripts.set(`${folder}main.js`, await bundle(suite, file, minify));
      const page = await (await browser.createBrowserContext()).newPage();
      const problems = [];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => /error|warn/.test(message.type()) && problems.push(message.text()));
      await page.goto(`http://127.0.0.1:${server.address().port}${folder}`);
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
