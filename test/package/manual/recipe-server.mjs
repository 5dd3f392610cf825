// A server for one recipe: the built files under /sinew/, and the routes that the recipe's text asks for.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { ROOT } from '../../support/server/package.mjs';

export const fragment = (body, status = 200) => ({ status, body, headers: { 'content-type': 'text/html' } });
export const redirect = (location) => ({ status: 303, headers: { location } });

export function wholePage(content, status = 200) {
  const head = `<meta charset="utf-8"><title>Recipe</title><link rel="icon" href="data:,">
    <link rel="stylesheet" href="/sinew/sinew.css"><script type="module" src="/sinew/auto.js"></script>`;
  return fragment(`<!doctype html><html lang="en"><head>${head}</head><body>${content}</body></html>`, status);
}

async function builtFile(path) {
  const body = await readFile(join(ROOT, path.replace('/sinew/', 'dist/cdn/')));
  return { status: 200, body, headers: { 'content-type': path.endsWith('.css') ? 'text/css' : 'text/javascript' } };
}

async function fieldsOf(request, url) {
  if (request.method === 'GET') return Object.fromEntries(url.searchParams);
  const headers = { 'content-type': request.headers['content-type'] };
  return Object.fromEntries(await new Response(await buffer(request), { headers }).formData());
}

/** `routes` maps the likes of `POST /cart` to functions of the request's fields. `requests` lists those asked for. */
export async function serveRecipe(routes) {
  const requests = [];

  async function respondTo(request) {
    const url = new URL(request.url, 'http://localhost');
    if (url.pathname.startsWith('/sinew/')) return builtFile(url.pathname);
    const route = `${request.method} ${url.pathname}`;
    requests.push(route);
    return routes[route]?.(await fieldsOf(request, url)) ?? fragment('Not found', 404);
  }

  const server = createServer(async (request, response) => {
    const { status, headers, body } = await respondTo(request);
    response.writeHead(status, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
