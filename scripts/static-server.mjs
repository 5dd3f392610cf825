import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.json': 'application/json', '.css': 'text/css' };

/**
 * Serves a folder's files as they are, on a free loopback port. `requests` lists what was asked for.
 * `headers` may be a function of the path. `intercept` may delay a request, or give a status to refuse it with.
 */
export async function serveFolder(folder, headers = {}, intercept = undefined) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push(request.url);
    const refusal = await intercept?.(request.url);
    if (refusal) return response.writeHead(refusal).end();
    const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const body = await readFile(join(folder, path)).catch(() => undefined);
    const status = body ? 200 : path === '/favicon.ico' ? 204 : 404;
    const own = typeof headers === 'function' ? headers(path) : headers;
    response.writeHead(status, { ...own, 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
