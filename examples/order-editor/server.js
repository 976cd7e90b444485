import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { renderPage } from './page.js';
import { findProducts, order, saveOrder } from './store.js';

const policy = "default-src 'self'; script-src 'self'; style-src 'self'; require-trusted-types-for 'script'";

const data = (value, status = 200) => ({ status, type: 'application/json', body: JSON.stringify(value) });
const failure = (status, body) => ({ status, type: 'text/plain', body });
const file = (type, address) => async () => ({
  type,
  body: await readFile(new URL(address, import.meta.url)),
});

const routes = {
  'GET /': () => ({ type: 'text/html', body: renderPage(order) }),
  'GET /style.css': file('text/css', 'public/style.css'),
  'GET /editor.js': file('text/javascript', 'public/editor.js'),
  'GET /bindloom.min.js': file('text/javascript', import.meta.resolve('bindloom/dist/bindloom.min.js')),
  'GET /favicon.ico': () => ({ status: 204, type: 'image/x-icon' }),
  'GET /products': (_request, url) => data(findProducts(url.searchParams.get('q') ?? '')),
  'GET /order': () => data(order),
  'PUT /order': async (request) => {
    const sent = await json(request).catch(() => null);
    if (!sent) return failure(400, 'The order is not JSON.');
    const errors = saveOrder(sent);
    if (Object.keys(errors).length) return data({ message: 'The order was not saved.', errors }, 422);
    return data({ message: 'The order is saved.', errors });
  },
};

async function answer(request) {
  try {
    const url = new URL(request.url, 'http://localhost');
    const route = routes[`${request.method} ${url.pathname}`];
    return route ? await route(request, url) : failure(404, 'There is no such page.');
  } catch (error) {
    console.error(error);
    return failure(500, 'The server failed.');
  }
}

const server = createServer(async (request, response) => {
  const { status = 200, type, body } = await answer(request);
  response.writeHead(status, {
    'content-type': `${type}; charset=utf-8`,
    'content-security-policy': policy,
    'cache-control': 'no-store',
  });
  response.end(body);
});

server.listen(process.env.PORT ?? 3000, '127.0.0.1', () => {
  console.log(`The order editor is at http://127.0.0.1:${server.address().port}/`);
});
