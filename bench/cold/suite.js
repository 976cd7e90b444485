import { gzipSync } from 'node:zlib';
import { compileTemplate } from 'vue/compiler-sfc';
import { appOf, buildApp } from '../../scripts/build/linked-app.js';
import { runNode } from '../../scripts/lib/run.js';
import { root } from '../../scripts/lib/workspace.js';
import { interleave, median, ratio } from '../lib/statistics.js';
import { alpine, bindloom, compiledVue, vue, vueTemplate } from './apps.js';

/** Runs in the page after the app's script, and its microtasks. */
function measureStart() {
  // Every page pays for one layout, whether its markup came in the HTML or from its script.
  document.body.getBoundingClientRect();
  const end = performance.now();
  const [script] = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('main.js'));
  const isBound =
    document.querySelectorAll('input')[49]?.value === 'Text of field49' &&
    document.querySelectorAll('li.done').length === 50 &&
    document.querySelectorAll('li span')[99]?.textContent === 'Row 99';
  globalThis.started = isBound ? end - script.responseStart : 'The page is wrong.';
}

let built;

async function buildAll(session) {
  runNode(`${root}scripts/build/dist.js`, []);
  const byVite = async ({ markup, module }, options) => ({
    markup,
    script: (await buildApp(appOf(markup, module), options)).script,
  });
  const bundled = async ({ markup, module }) => ({ markup, script: await session.bundle(module) });
  const { code } = compileTemplate({ source: vueTemplate, filename: 'page.vue', id: 'page', isProd: true });
  return [
    { name: 'Bindloom, linked', ...(await byVite(bindloom)) },
    { name: 'Bindloom, unlinked', ...(await byVite(bindloom, { link: false })) },
    { name: 'Alpine', ...(await bundled(alpine)) },
    { name: 'Vue', ...(await bundled(vue)) },
    { name: 'Vue, compiled ahead', ...(await bundled(compiledVue(code))) },
  ];
}

export async function coldSuite(session, { rounds, only }) {
  built ??= await buildAll(session);
  const apps = built.filter(({ name }) => only.test(name));
  // A single start varies by half, so it takes more of them.
  const times = await interleave(
    apps,
    { rounds: 2 * rounds + 1, warmUp: 1 },
    async ({ name, markup, script }) => {
      const started = await session.visit(markup, script, `(${measureStart})()`);
      if (typeof started !== 'number') throw new Error(`${name}: ${started}`);
      return started;
    },
  );
  const [base] = times.values();
  return [
    {
      title: "A cold start, from the script's first byte, with the CPU slowed four times",
      head: ['', 'ms', `against ${apps[0]?.name}`, 'kB gzipped'],
      rows: apps.map(({ name, script }) => [
        name,
        median(times.get(name)),
        ratio(median(times.get(name)), median(base)),
        gzipSync(script).length / 1000,
      ]),
    },
  ];
}
