import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { build } from 'rolldown';
import { sourceOptions } from '../../scripts/build/bundling.js';
import { root } from '../../scripts/lib/workspace.js';

const contentTypes = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

const emptyPage = 'empty-page.html';
const firstScript = 'run-first.js';

/** Adds a script before all others. It is a file, since a page's policy may forbid inline ones. */
function withFirstScript(html) {
  return String(html).replace(/^(\s*<!doctype[^>]*>)?/i, `$&<script src="${firstScript}"></script>`);
}

async function bundle(format) {
  const input = join(root, 'src/index.ts');
  const { output } = await build({
    ...sourceOptions,
    input,
    write: false,
    output: { format, name: 'Bindloom' },
  });
  return output[0].code;
}

/**
 * Serves, on loopback, what `serve` was given, the files of the playground and of installed packages, and the library. That is bundled from
 * source and answers under the name of each `dist` file, in any folder.
 */
export async function startSite() {
  const [module, script] = await Promise.all([bundle('es'), bundle('iife')]);
  const library = new Map([
    ['bindloom.js', module],
    ['bindloom.min.js', module],
    ['bindloom.global.js', script],
    ['favicon.ico', ''],
    [emptyPage, '<!doctype html>'],
  ]);
  const served = new Map();
  const missing = [];
  let lastingScript;

  function fromRepository(path) {
    const file = join(root, path);
    return /^\/(playground|node_modules)\//.test(path) && extname(file) && existsSync(file)
      ? readFileSync(file)
      : undefined;
  }

  const server = createServer((request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname;
    let body =
      (served.get(path) ?? served.get(basename(path)))?.body ??
      library.get(basename(path)) ??
      fromRepository(path);
    if (body === undefined) missing.push(path);
    else if (served.has(firstScript) && ['document', 'iframe'].includes(request.headers['sec-fetch-dest']))
      body = withFirstScript(body);
    response.writeHead(body === undefined ? 404 : 200, {
      'content-type': contentTypes[extname(path)] ?? 'application/octet-stream',
      'cache-control': 'no-store',
      ...served.get(path)?.headers,
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;

  function runFirst(script) {
    const earlier = served.get(firstScript)?.body ?? 'document.currentScript.remove();';
    served.set(firstScript, { body: `${earlier}\n${script}` });
  }

  function reset() {
    served.clear();
    if (lastingScript) runFirst(lastingScript);
  }

  return {
    emptyPage: `${origin}/${emptyPage}`,
    /** Serves `body` at `path` until `reset`, and gives its address. */
    serve(path, body, headers) {
      served.set(path, { body, headers });
      return origin + path;
    },
    /** Runs `script` at the start of every document until `reset`. It answers in any folder. */
    runFirst,
    /** The same for one script that outlasts `reset`. */
    alwaysRunFirst(script) {
      lastingScript = script;
      reset();
    },
    /** Gives the paths that were asked for in vain since the last call. Firefox does not log them. */
    takeMissing: () => missing.splice(0),
    reset,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
